import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { solverFor } from '#self/faults/catalogue';
import { builtInExaminer, withPlantedTableau } from '#self/faults/planted-job';
import { meetSolver } from '#gate/outside-solver';
import { advanceBuiltIn } from '#gate/protocol/end-states';
import {
  type Choices,
  comparingWith,
  movedTrajectories,
  pinTrajectories,
  provenanceOf,
  type Run,
  runVerification,
  settingsOf,
  updating,
} from '#harness';
import { pinnedRequests } from '#paper/cases/pinned-requests';
import { CONDITIONS } from '#paper/conditions';
import { STATEMENTS } from '#spec/statements/index';
import { quick } from '#test/checks';
import { BINARY } from '#test/cli';
import { scratchFolder } from '#test/folders';

const IDS = ['galerkin/direct-convolution', 'prop-3.1/norm-kept', 'prop-3.1/pathwise-balance'];

function setUp(choices: Partial<Choices> = {}) {
  const settings = withPlantedTableau(settingsOf({ profile: 'quick', ...choices }));
  const provenance = provenanceOf(settings, { command: '', solver: choices.solver });
  const run = (names: string[] = []) =>
    runVerification(
      { ...builtInExaminer(settings, 1), ids: IDS },
      { names, statements: STATEMENTS, settings, provenance, conditions: CONDITIONS },
    );
  return { provenance, run, advance: advanceBuiltIn(solverFor(settings)) };
}

const usual = setUp();
let run: Run;
beforeAll(async () => {
  run = await usual.run();
});

async function stored(change: (baseline: any) => void = () => undefined) {
  const file = join(scratchFolder(), 'new folder', 'baseline.json');
  await updating(file, usual.provenance, usual.advance, pinnedRequests(true))(run);
  const baseline = JSON.parse(readFileSync(file, 'utf8'));
  change(baseline);
  writeFileSync(file, JSON.stringify(baseline));
  return file;
}

async function compared(file: string, now: Run, { provenance, advance } = usual) {
  const { summary } = (await comparingWith(file, provenance, advance)(now)).run;
  return {
    verdict: summary.verdict,
    changes: summary.baseline!.regressions.map(({ where, change }) => `${where}: ${change}`),
  };
}

test('another back end and another seed are no regression', async () => {
  const other = setUp({ backend: 'reference', seed: 99 });
  expect(await compared(await stored(), await other.run(), other)).toEqual({ verdict: 'pass', changes: [] });
});

test('what a partial run leaves out is not missed', async () => {
  expect((await compared(await stored(), await usual.run([IDS[1]]))).changes).toEqual([]);
});

describe('a regression fails the run and is named', () => {
  test.each<[string, (baseline: any) => void, RegExp]>([
    [
      'a statement that is gone',
      (b) => b.statements.push({ id: 'thm-9', verdict: 'pass', checks: [] }),
      /thm-9: .*no longer checked/,
    ],
    [
      'a check that is gone',
      (b) => b.statements[0].checks.push({ id: 'galerkin/old', verdict: 'pass', residuals: {} }),
      /galerkin\/old: .*no longer exists/,
    ],
    [
      'a residual that is gone',
      (b) => (b.statements[0].checks[0].residuals.constructor = 0),
      /"constructor" is no longer measured/,
    ],
    [
      'a trajectory that moved',
      (b) => (b.trajectories[0].end.sin[0] += 1e-8),
      /trigonometric profile without noise: .*moved by/,
    ],
    [
      'a trajectory that cannot be computed',
      (b) => (b.trajectories[0].request.dt = 1e200),
      /can no longer be computed/,
    ],
  ])('%s', async (_, change, message) => {
    expect(await compared(await stored(change), run)).toEqual({
      verdict: 'fail',
      changes: [expect.stringMatching(message)],
    });
  });

  test('a residual that grew within its bound', async () => {
    const now = structuredClone(run);
    now.statements[1].checks[0].measurements[0].value = 6e-13;
    expect((await compared(await stored(), now)).changes).toEqual([
      expect.stringMatching(/norm-kept: .* grew from .* to 6e-13/),
    ]);
  });

  test('a statement that no longer applies', async () => {
    const now = structuredClone(run);
    now.statements[0].verdict = now.statements[0].checks[0].verdict = 'not-applicable';
    expect((await compared(await stored(), now)).changes[0]).toBe(
      'galerkin: the verdict was pass and is now not-applicable',
    );
  });

  test('another random stream', async () => {
    const pins = await pinTrajectories(usual.advance, pinnedRequests(true));
    const moved = await movedTrajectories(pins, advanceBuiltIn(solverFor({ fault: 'correlated-parts' })));
    expect(moved.map(({ where }) => where)).toEqual([expect.stringContaining('noise from a seed')]);
  });
});

test("an outside solver's trajectories are pinned through the protocol", async () => {
  const pins = await pinTrajectories(usual.advance, pinnedRequests(false));
  const serving = (flags: string) => async (requests) => {
    const outside = await meetSolver(`"${process.execPath}" "${BINARY}" serve ${flags}`, [], quick);
    return outside.advance(requests).finally(() => outside.close());
  };
  expect(await movedTrajectories(pins, serving('--backend reference'))).toEqual([]);
  expect(await movedTrajectories(pins, serving('--method gauss2'))).toHaveLength(pins.length);
});

test.each<[Partial<Choices>, RegExp]>([
  [{ profile: 'standard' }, /for the quick profile, and this run has the standard/],
  [{ problem: 'fixtures/problems/pulse.json' }, /without a problem file, and this run has one/],
  [{ method: 'gauss2' }, /method "midpoint", and this run has "gauss2"/],
  [{ solver: 'cat' }, /built-in solver, and this run judges the outside one/],
])('a baseline is refused for %j', async (choices, message) => {
  const [file, { provenance, advance }] = [await stored(), setUp(choices)];
  expect(() => comparingWith(file, provenance, advance)).toThrow(message);
});

test('an update is refused after a failed run, and over a file that is no baseline', async () => {
  const file = join(scratchFolder(), 'baseline.json');
  const failed = await setUp({ fault: 'zero-drift' }).run();
  expect(
    (await updating(file, usual.provenance, usual.advance, pinnedRequests(true))(failed)).message,
  ).toMatch(/was not updated/);
  expect(existsSync(file)).toBe(false);
  writeFileSync(file, '{"endTime": 1}');
  expect(() => updating(file, usual.provenance, usual.advance, pinnedRequests(true))).toThrow(
    /is not a baseline/,
  );
});
