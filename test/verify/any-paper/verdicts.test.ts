import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { whyUnconfirmed } from '#any-paper/verdicts';
import { amendmentsIn } from '#harness';
import { formulaListing } from '#any-paper/formula-listing';
import { PAPER } from '#paper';
import { FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const { formulas } = await formulaListing(PAPER);

/** As much of a run as the verdicts need, from the checks that read an amended formula and whose ids match. */
async function runOn(amendments: Record<string, string>, only = /./) {
  const ids = new Set(formulas.filter(({ id }) => id in amendments).flatMap(({ checks }) => checks));
  const checks = [];
  for (const id of [...ids].filter((one) => only.test(one))) checks.push(await runQuick(id, { amendments }));
  const verdict = checks.some((check) => check.verdict === 'fail') ? 'fail' : 'pass';
  const summary = { verdict, provenance: { amended: { formulas: amendments } } };
  return { summary, statements: [{ checks, provenance: summary.provenance }], formulas } as any;
}

const amendmentVerdicts = (run: any) =>
  amendmentsIn(run.statements, formulas).map((one) => ({ ...one, formula: one.formulas[0] }));

const regularity = (from: RegExp, to: string) => FORMULAS.uniformRegularity.replace(from, to);

test.each([
  ['driftOrthogonal', 'integral(u Λ(u^2)) = integral(Λ(u) u^2)'],
  ['driftOrthogonal', 'integral(u^2 dx(Λ(u^2))) = 0'],
  ['driftOrthogonal', 'integral((3 u^2 + u_x^2) F + 2 u u_x F_x) = 0'],
  ['slopeEquation', 'u_xt + u u_xx = -1/2 u_x^2 + u^2 - A + dx(Λ(ξ))'],
  ['slopeEquation', 'u_xt + u u_xx = -1/2 p^2 + u^2 - Λ(H) + dx(Λ(ξ))'],
  ['slopeEquation', 'u_xt = 2 w_xx + dx(Λ(ξ))'],
  ['inverseEstimate', 'normLinf(U_xxx) <= C N^(1/2) normH3(U)'],
  ['breakingProbability', '0 < Prob(τ_inf <= T_0) <= 1'],
  ['symplecticCondition', 'm_ij = 0'],
  ['trapped', 'm <= -3 sqrt(C_J) => -1/4 m^2 + C_J <= -1/8 m^2'],
  ['youngOnSquare', 'exp(900 + a^2) <= exp(1000 + a^2)'],
  ['uniformRegularity', regularity(/^/, '2 ')],
])('%s: %s holds, and every check passes', async (id, text) => {
  const run = await runOn({ [id]: text });
  expect(run.statements[0].checks.flatMap(({ explanation }) => explanation ?? [])).toEqual([]);
  expect(amendmentVerdicts(run)).toMatchObject([{ formula: id, status: 'holds' }]);
});

test.each([
  ['symplecticCondition', '2 b_i a_ii = b_i^2', /not symplectic/],
  ['symplecticCondition', 'sum(i, sum(j, b_i a_ij)) = 1/2', /not symplectic/],
  ['symplecticCondition', 'b_i a_ij + b_j a_ji >= b_i b_j', /not symplectic/],
  ['consistency', 'sum(i, b_i) > 0', /weights add up to/],
  ['uniformRegularity', regularity(/H3/g, 'H1'), /constant of Lemma 2 grows/],
  ['uniformRegularity', regularity(/H3/g, 'H2'), /constant of Lemma 2 grows/],
  ['trapped', '-1/4 m^2 + C_J <= -1/8 m^2 => m <= -sqrt(8 C_J)', /the trap/],
  ['youngOnSquare', 'exp(1000 + a^2) <= exp(900 + a^2)', /Young/],
  ['youngOnSquare', 'exp(-900 - a^2) <= exp(-1000 - a^2)', /Young/],
  ['inverseEstimate', 'normLinf(U_xxx) <= C N^(1/4) normH3(U)', /constant grows/],
  ['driftOrthogonal', 'integral(u Λ(u^2)) = integral(u^3)', /fields of the counterexample/],
  ['testInSpace', 'integral(g) = 0', /fields of the counterexample/],
  ['steepStart', 'y_0 < 0 < c', /Where .*y_0 = /],
  ['breakingProbability', 'Prob(τ_inf <= T_0) < 1/10', /confidence interval/],
])('%s: %s is refuted by a counterexample', async (id, text, reason) => {
  const run = await runOn({ [id]: text });
  const [verdict] = amendmentVerdicts(run);
  expect(verdict).toMatchObject({ status: 'refuted', reason: expect.stringMatching(reason) });
  const { measurements } = run.statements[0].checks.find((check) => check.id === verdict.check);
  expect(measurements.find(({ holds }) => !holds).counterexample).toBeDefined();
});

test.each([
  ['C_J', 'C_J = 1/0', /not a number/],
  ['youngOnSquare', 'a <= 0/0', /not a number/],
  ['continuation', FORMULAS.continuation.replace('=>', '<=>'), /truncation/],
  ['uniformRegularity', regularity(/\^4\)/g, ')^4'), /may assume less/],
  ['embedding', 'normLinf(u) <= C normL2(u)', /other norms/],
  ['steepEnough', 'y_0 < -c', /may assume less/],
  ['stateInSpace', 'P_N(u) = 2 u', /no counterexample/],
  ['breakingProbability', 'Prob(τ_inf <= T_0) = 1', /neither confirm nor refute/],
])('%s: %s gets no verdict', async (id, text, reason) => {
  const run = await runOn({ [id]: text });
  expect(amendmentVerdicts(run)).toMatchObject([{ status: 'not-judged' }]);
  expect(whyUnconfirmed(run)).toMatch(reason);
});

test('the numbers of a counterexample give the value that is reported', async () => {
  const slopeEquation = FORMULAS.slopeEquation.replace('-1/2 u_x^2', '-1/3 p^2');
  const { measurements } = await runQuick('characteristics/slope-equation-proof', {
    amendments: { slopeEquation },
  });
  const { value, data } = measurements.find(({ holds }) => !holds)!.counterexample as any;
  expect(value).toBeCloseTo((-1 / 6) * data.u_x ** 2, 14);
});

test('a true amendment that carries no later step holds, and the step is named', async () => {
  const run = await runOn({ nonlocalForm: 'h1(u, u_t) = h1(u, Λ(ξ))' }, /proof/);
  expect(run.summary.verdict).toBe('pass');
  expect(amendmentVerdicts(run)).toMatchObject([{ status: 'holds' }]);
  expect(whyUnconfirmed(run)).toMatch(/later step is no longer proved from "nonlocalForm".*step 3/);
});

test('a row that holds by the definition of w is not refuted by the matrix form', async () => {
  const run = await runOn({ row2: 'w = -1/4 u^2 - 1/2 A' }, /proof/);
  expect(amendmentVerdicts(run)).toMatchObject([{ status: 'holds' }]);
});

test('a proof that only assumes a false formula neither refutes nor confirms it', async () => {
  const run = await runOn({ nonlocalForm: 'u_t = u' }, /slope-equation-proof/);
  expect(run.summary.verdict).toBe('pass');
  expect(amendmentVerdicts(run)).toMatchObject([{ status: 'not-judged' }]);
});

test('of two amendments that one line reads, only the false one is refuted', async () => {
  const amendments = { H: 'H = 1/2 (2 u^2 + u_x^2)', driftOrthogonal: 'l2(u, F) = 0' };
  const verdicts = amendmentVerdicts(await runOn(amendments, /drift-proof/));
  expect(verdicts.map(({ status }) => status)).toEqual(['not-judged', 'refuted']);
});

test('a wrong slope of the energy is refuted by the true one', async () => {
  const amendments = { energySlope: FORMULAS.energySlope.replace('-3', '-2') };
  const { explanation } = await runQuick('fig-4.2/energy-growth', { amendments });
  expect(explanation).toMatch(/At ε = .* gives the slope .*, but the mean energy grows at the rate/);
});

test('an amendment without a value ends with exit code 2', () => {
  const out = scratchFolder();
  const file = join(scratchFolder(), 'amend.json');
  writeFileSync(file, JSON.stringify({ C_J: 'C_J = 1/0' }));
  const flags = ['--profile', 'quick', '--threads', '1', '--out', out, '--amend', file];
  expect(wavecheck(['verify', 'prop-2.3/young-steps', ...flags]).status).toBe(2);
});
