import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { solverFor } from '#faults/catalogue';
import { builtInExaminer } from '#faults/planted-job';
import { advanceBuiltIn } from '#gate/protocol/end-states';
import { comparingWith, type Run, runVerification, updating, withoutRetired } from '#harness';
import { CHECKS, circumstancesOf, pinnedRequests, provenanceOf, RETIRED, settingsOf } from '#paper';
import type { Product } from '#paper/product/commands';
import { outputsOf, PINNED_OUTPUTS } from '#paper/product/pinned-outputs';
import type { Baseline } from '#spec/schemas/baseline';
import { STATEMENTS } from '#spec/statements/index';
import { scratchFolder } from '#test/folders';

const RELEASED = 'test/stored/version-1/baseline.json';
const settings = settingsOf({ profile: 'standard' });
const provenance = provenanceOf(settings, { command: '' });
const right = solverFor({});
const rekeyed: Product = { ...right, brownianPath: (seed, path) => right.brownianPath(seed + 1, path) };

let run: Run;
beforeAll(async () => {
  const request = { statements: STATEMENTS, circumstances: circumstancesOf(settings, provenance) };
  run = await runVerification(builtInExaminer(settings, 1), { ...request, names: ['prop-3.1/norm-kept'] });
});

async function regressions(file: string, product: Product, now: Run = run) {
  const comparison = { retired: RETIRED, observe: outputsOf(product), renewal: 'the command' };
  const { summary } = (await comparingWith(file, provenance, advanceBuiltIn(product), comparison)(now)).run;
  return summary.baseline!.regressions.map(({ where, change }) => `${where}: ${change}`);
}

describe("the release's baseline", () => {
  const statementsOf = (file: string) => (JSON.parse(readFileSync(file, 'utf8')) as Baseline).statements;
  const checks = withoutRetired(statementsOf(RELEASED), RETIRED).flatMap((statement) => statement.checks);

  test('is still compared with, and its pins hold', async () => {
    expect(await regressions(RELEASED, right)).toEqual([]);
  });

  test("names no check and no quantity that today's baseline lacks, but retired ones", () => {
    const today = statementsOf('reports/baseline.json').flatMap((statement) => statement.checks);
    expect(CHECKS.ids()).toEqual(expect.arrayContaining(checks.map(({ id }) => id)));
    for (const { id, residuals } of checks) {
      const measured = Object.keys(today.find((check) => check.id === id)?.residuals ?? {});
      expect(measured, id).toEqual(expect.arrayContaining(Object.keys(residuals)));
    }
  });

  test('tells a new random stream', async () => {
    expect(await regressions(RELEASED, rekeyed)).toEqual([
      expect.stringMatching(/only the random stream.*accept it with: the command$/),
    ]);
  });
});

test('retiring a check or a quantity forgets just that', () => {
  const check = (id: string, residuals: Record<string, number>) => ({
    id,
    verdict: 'pass' as const,
    residuals,
  });
  const all = { one: 1, two: 2, three: 3 };
  const retired = [{ check: 's/a' }, { check: 's/b', quantity: 'one' }, { check: 's/b', quantity: /^tw/ }];
  const [{ checks }] = withoutRetired(
    [{ id: 's', verdict: 'pass', checks: ['s/a', 's/b', 's/c'].map((id) => check(id, all)) }],
    retired.map((entry) => ({ ...entry, reason: '' })),
  );
  expect(checks).toEqual([check('s/b', { three: 3 }), check('s/c', all)]);
});

describe('pinned outputs', () => {
  const recorded = async (names: RegExp) => {
    const file = join(scratchFolder(), 'baseline.json');
    const requests = PINNED_OUTPUTS.filter(({ name }) => names.test(name));
    await updating(file, provenance, advanceBuiltIn(right), pinnedRequests(true), {
      observe: outputsOf(right),
      requests,
    })(run);
    return file;
  };

  test('hold on the other back end, whose round-off differs', async () => {
    const simulate: Product['commands']['simulate'] = (source, options) =>
      right.commands.simulate(source, { ...options, backend: 'reference' });
    expect(
      await regressions(await recorded(/./), { ...right, commands: { ...right.commands, simulate } }),
    ).toEqual([]);
  });

  test('name the number that moved', async () => {
    expect(
      await regressions(
        await recorded(/first draws|simulate with noise/),
        solverFor({ fault: 'biased-standard-error' }),
      ),
    ).toEqual([expect.stringMatching(/simulate with noise.*"the squared norm" moved by/)]);
  });

  test('do not take a cut tail for a new stream', async () => {
    const changes = await regressions(await recorded(/draw/), solverFor({ fault: 'clipped-normals' }));
    expect(changes).toContainEqual(
      expect.stringMatching(/six standard deviations: "the largest draw" moved/),
    );
  });

  test('offer to accept a new stream only if nothing else is wrong', async () => {
    const file = await recorded(/draw/);
    expect(await regressions(file, rekeyed)).toEqual([expect.stringMatching(/only the random stream/)]);
    const failed = { ...run, summary: { ...run.summary, verdict: 'fail' as const } };
    expect((await regressions(file, rekeyed, failed)).join()).toMatch(/^pinned trajectory: [^]*first draws/);
  });
});
