import { expect, test } from 'vitest';
import { GridRequest } from '#spec/schemas/protocol';
import { CheckResult, Summary } from '#spec/schemas/report';
import { violations } from '#text/json/schema';
import { verifyAndReport } from '#verify';
import { RIGHT_SOLVERS, WRONG_SOLVERS } from './zoo.js';

// Each list begins with its most telling members. WAVECHECK_ZOO=SEED tries all, with that seed.
const { WAVECHECK_ZOO } = process.env;
const members = <Member>(zoo: Record<string, Member>, count: number) =>
  Object.entries(zoo).slice(0, WAVECHECK_ZOO ? undefined : count);

async function judged(solver: any, names: string[] = [], profile: 'quick' | 'standard' = 'quick') {
  const options = { solver, profile, seed: Number(WAVECHECK_ZOO ?? 1) } as const;
  const { run } = await verifyAndReport(names, options, { onWarning() {} });
  const checks = run.statements.flatMap((statement) => statement.checks);
  expect([
    ...violations(Summary, run.summary),
    ...checks.flatMap((one) => violations(CheckResult, one)),
  ]).toEqual([]);
  return { summary: run.summary, checks };
}

test.each(members(RIGHT_SOLVERS, 3))('passes: %s', async (_, [solver, unmeasured = []]) => {
  const { summary, checks } = await judged(solver);
  const doubted = checks.filter(({ verdict }) => verdict === 'fail' || verdict === 'inconclusive');
  expect(doubted.map(({ id, explanation }) => `${id}: ${explanation}`)).toEqual([]);
  expect(summary.claims!.filter(({ verdict }) => verdict !== 'pass').map(({ subject }) => subject)).toEqual(
    unmeasured,
  );
});

test.each(members(WRONG_SOLVERS, 17))('fails and explains: %s', async (_, [solver, id, words]) => {
  const [check] = (await judged(solver, [id])).checks;
  expect(check.explanation).toMatch(words);
  expect(check.verdict).toBe('fail');
  expect(violations(GridRequest, (check.measurements[0].counterexample as any).request)).toEqual([]);
});

test.each([
  ['sixth-order differences, Euler', 6, 1],
  ['centred on odd sizes of one length', 2, 2],
  ['upwind on uneven sizes', 1, 1],
])('the intervals of "%s" hold its orders, and no other', async (name, ...orders) => {
  const { summary } = await judged(RIGHT_SOLVERS[name][0], ['orders/space', 'orders/time'], 'standard');
  const wholeNumbersIn = ({ lower, upper }: any) => [Math.ceil(lower), Math.floor(upper)];
  expect(summary.claims!.map(wholeNumbersIn)).toEqual(orders.map((order) => [order, order]));
});

test('one grid of one length is enough to confirm the spacing and the order in space', async () => {
  const [solver] = RIGHT_SOLVERS['spectral on one grid of one length'];
  const { checks } = await judged(solver, ['equation/spacing', 'orders/space']);
  expect(checks.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
});

test('particles on a long length are not blamed for their spacing', async () => {
  const [{ hello, advance }] = RIGHT_SOLVERS['peakon particles'];
  const solver = { hello: { ...hello, grid: { order: 2, length: 100 } }, advance };
  expect((await judged(solver, ['equation/spacing'])).summary.verdict).toBe('pass');
});

test.each([Math.fround, (u: number) => Number(u.toFixed(6))])(
  'an order that rounding hides does not pass',
  async (rounded) => {
    const [{ hello, advance }] = RIGHT_SOLVERS['centred, claiming less than it has'];
    const solver = {
      hello: { ...hello, order: 5 },
      advance: (request: any) => ({ values: advance(request).values.map(rounded) }),
    };
    expect((await judged(solver, ['orders/time'])).summary.verdict).toBe('inconclusive');
  },
);

test('a grid too coarse to show a near miss gives no answer', async () => {
  const [{ hello, advance }] = RIGHT_SOLVERS['upwind, Euler-Maruyama'];
  const solver = { hello: { ...hello, grid: { order: 1, points: [64], length: 5 } }, advance };
  const [check] = (await judged(solver, ['equation/limit'])).checks;
  expect(check).toMatchObject({ verdict: 'inconclusive', explanation: expect.stringMatching(/too roughly/) });
});

test.runIf(WAVECHECK_ZOO)('right particles that are too far apart to judge are not failed', async () => {
  const [{ hello, advance }] = RIGHT_SOLVERS['peakon particles'];
  const solver = { hello: { ...hello, grid: { order: 2, length: 40 } }, advance };
  expect(['pass', 'inconclusive']).toContain((await judged(solver)).summary.verdict);
});
