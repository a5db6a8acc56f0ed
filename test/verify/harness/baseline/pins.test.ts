import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { solverFor } from '#self/faults/catalogue';
import { builtInExaminer, builtInIds } from '#self/faults/planted-job';
import { builtInOutputs } from '#self/faults/planted-outputs';
import { advanceBuiltIn } from '#gate/protocol/end-states';
import {
  comparingWith,
  movedOutput,
  type Observe,
  provenanceOf,
  type Run,
  runVerification,
  settingsOf,
  updating,
  withoutRetired,
} from '#harness';
import { pinnedRequests } from '#paper/cases/pinned-requests';
import { CONDITIONS } from '#paper/conditions';
import { RETIRED } from '#paper/retired';
import type { Product } from '#self/commands';
import { observe, pinnedOutputs } from '#self/pins/observe';
import { pairwise } from '#self/pins/pairwise';
import { alike, printed } from '#self/pins/readings';
import type { Baseline, Readings } from '#spec/schemas/baseline';
import { STATEMENTS } from '#spec/statements/index';
import { scratchFolder } from '#test/folders';

const RELEASED = 'test/stored/version-1/baseline.json';
const settings = settingsOf({ profile: 'standard' });
const provenance = provenanceOf(settings, { command: '' });
const right = solverFor({});
const rekeyed: Product = { ...right, brownianPath: (seed, path) => right.brownianPath(seed + 1, path) };

const outputsOf =
  (product: Product): Observe =>
  (requests) =>
    Promise.all(requests.map((request) => observe(product, request)));

let run: Run;
beforeAll(async () => {
  const request = { statements: STATEMENTS, settings, provenance, conditions: CONDITIONS };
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
    expect(builtInIds()).toEqual(expect.arrayContaining(checks.map(({ id }) => id)));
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
  const PINS = pinnedOutputs();
  const recorded = async (names: RegExp) => {
    const file = join(scratchFolder(), 'baseline.json');
    const requests = PINS.filter(({ name }) => names.test(name));
    await updating(file, provenance, advanceBuiltIn(right), pinnedRequests(true), {
      observe: builtInOutputs(undefined, 1),
      requests,
    })(run);
    return file;
  };

  test('have names of their own, and hold on every route and on the other back end', async () => {
    expect(new Set(PINS.map(({ name }) => name)).size).toBe(PINS.length);
    const other = (options: object = {}) => ({ ...options, backend: 'reference' as const });
    const simulate: Product['commands']['simulate'] = async (source, options) => ({
      ...(await right.commands.simulate(source, other(options))),
      backend: 'simd',
    });
    const file = await recorded(
      /^(fields 1|steps 1|misuse.*|expressions|the text of.*)$|short period|between pauses|, still water|many paths|no path/,
    );
    expect(await regressions(file, { ...right, commands: { ...right.commands, simulate } })).toEqual([]);
  });

  test('name the number that moved', async () => {
    expect(
      await regressions(
        await recorded(/first draws|short period/),
        solverFor({ fault: 'biased-standard-error' }),
      ),
    ).toEqual([expect.stringMatching(/simulate, a short period: "estimates of errors" moved by/)]);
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

test('a reading sees any one entry move, two change places or a name change, and not round-off or rewording', () => {
  const moves = (before: Readings[string], now: Readings[string]) =>
    movedOutput({ name: '', randomness: 'none', request: {}, readings: { it: before } }, { it: now }).length >
    0;
  const list = Array.from({ length: 100 }, (_, j) => 1e-20 * Math.sin(j));
  expect(moves(alike(list), alike(list.map((x) => x * (1 + 1e-12))))).toBe(false);
  for (const [j, x] of list.entries()) {
    expect(moves(alike(list), alike(list.with(j, x + 1e-27)))).toBe(true);
    expect(moves(alike(list), alike(list.with(j, list.at(j - 1)!).with(j - 1, x)))).toBe(true);
  }
  const text = (residual: number, time: number, verb: string) =>
    printed(`${verb} at ${time} of 3, off by ${residual}`);
  expect(moves(text(0, 1.25, 'breaks'), text(-3e-16, 1.25, 'breaks'))).toBe(false);
  expect(moves(text(0, 1.25, 'breaks'), text(0, 1.2501, 'breaks'))).toBe(true);
  expect(moves(text(0, 1.25, 'breaks'), text(0, 1.25, 'It breaks'))).toBe(false);
  expect(moves(printed({ fate: 'breaks' }), printed({ fate: 'survives' }))).toBe(true);
});

test('pairwise choices hold every pair of values, in far fewer rows than all combinations', () => {
  const factors = { a: [1, 2, 3], b: [1, 2, 3, 4], c: [1, 2], d: [1, 2, 3], e: [1, 2, 3] };
  const [rows, names] = [pairwise(factors), ['a', 'b', 'c', 'd', 'e'] as const];
  for (const one of names) {
    for (const other of names.filter((name) => name !== one)) {
      const pairs = new Set(rows.map((row) => `${row[one]} ${row[other]}`));
      expect(pairs.size).toBe(factors[one].length * factors[other].length);
    }
  }
  expect(rows.length).toBeLessThan(24);
});
