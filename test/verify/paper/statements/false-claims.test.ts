import { expect, test } from 'vitest';
import { problemFrom } from '#problem/read-problem';
import { FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';

const C_2 = (factor) => ({ C_2: FORMULAS.C_2.replace('= 2', `= ${factor} * 2`) });
const changed = (name, from, to) => {
  expect(FORMULAS[name]).toContain(from);
  return { [name]: FORMULAS[name].replace(from, to) };
};
const misses = async (id, amendments, parts = {}) =>
  (await runQuick(id, { amendments }, parts)).measurements.filter(({ holds }) => !holds);

test.each([
  ['0.45 C₂', 'thm-2.1/slope-inequality', C_2(0.45)],
  ['C₂/6', 'thm-2.1/breaking-time', C_2('1/6')],
  ['C₂ without the noise', 'thm-2.1/slope-inequality', changed('C_2', ' + C_Φ T', '')],
  ['C = 0', 'thm-3.2/riccati-inequality', { C_Nτ: 'C_Nτ = 0' }],
  ['Ĉ = 0', 'thm-3.2/riccati-inequality', { Chat: 'Chat = 0' }],
  ['C without its remainders', 'thm-3.2/riccati-inequality', { C_Nτ: 'C_Nτ = C_2st' }],
  ['−7y²', 'thm-3.2/riccati-inequality', changed('discreteRiccati', '-1/2 y^2', '-7 y^2')],
  ['a projection error of N^(−3/2)', 'thm-3.2/remainder-rates', changed('C_Nτ', '-1/2', '-3/2')],
  ['C_J = 0', 'prop-2.3/steepening', { C_J: 'C_J = 0' }],
  ['C_J without BK₂', 'prop-2.3/steepening', changed('C_J', ' + B K_2', '')],
  ['a bound on r that falls', 'prop-2.3/bounded-above', changed('riseBound', '+ t', '- t')],
  ['a bounded fall', 'prop-2.3/blow-up-rate', changed('riseBounded', 'u_x', '-u_x')],
  ['a third bounded derivative', 'prop-2.3/noise-bounded', changed('noiseBounded', 'Z_xx', 'Z_xxx')],
  ['+½U²', 'characteristics/slope-equation', changed('slopeAlongFlow', '-1/2', '1/2')],
  ['the square of the mean', 'characteristics/mean-slope', changed('meanSlope', 'E(U^2)', 'E(U)^2')],
  ['no stopping', 'energy-law/stopped', changed('meanStoppedEnergy', 'E(min(t, τ_R))', 't')],
  [
    'a wrong sign in I − Λ',
    'characteristics/helmholtz-proof',
    changed('helmholtzIdentity', 'f - Λ', 'f + Λ'),
  ],
  ['a rate of r without BK_J', 'prop-2.3/slope-less-noise', changed('riseRate', ' + B K_J', '')],
  ['a step of order τ²', 'lemma-2/distances', changed('startToEndPoint', 'τ', 'τ^2')],
  ['a change of y of order τ²', 'thm-3.2/mean-slope-bounded', changed('changeOverStep', 'τ', 'τ^2')],
  ['T of order τ³', 'lemma-2/rate-in-time', changed('temporalConsistency', 'τ^2', 'τ^3')],
])('%s is refuted by %s', async (_, id, amendments) => {
  expect(await misses(id, amendments)).not.toEqual([]);
});

test.each([
  [
    '0.55 C₂',
    ['breaking-time', 'comparison', 'breaking-probability'].map((id) => `thm-2.1/${id}`),
    C_2(0.55),
  ],
  ['10 C₂', ['thm-2.1/comparison', 'thm-2.1/breaking-probability'], C_2(10)],
  [
    'N⁻¹ for N^(−1/2)',
    ['thm-3.2/remainder-rates', 'thm-3.2/riccati-inequality'],
    changed('C_Nτ', '-1/2', '-1'),
  ],
])('%s is true, and passes', async (_, ids, amendments) => {
  for (const id of ids) {
    const { measurements } = await runQuick(id, { amendments });
    expect([id, ...new Set(measurements.map(({ holds }) => holds))]).toEqual([id, true]);
  }
});

test('with 0.55 C₂ every inequality of (2.24) stands, and only its last equality fails', async () => {
  const missed = await misses('thm-2.1/slope-inequality', C_2(0.55));
  expect(missed.map(({ quantity }) => quantity)).toEqual([
    expect.stringContaining('what the proof needs of C₂'),
  ]);
});

test('the datum that refutes 0.45 C₂ is a problem that can be read', async () => {
  const [{ counterexample }] = await misses('thm-2.1/slope-inequality', C_2(0.45));
  expect(counterexample.datum).toMatch(/rise 1, fall 1/);
  expect(problemFrom(counterexample.problem).problem.initial.length).toBe(25);
});

test('the tightest false constant is reported: just under half of C₂', async () => {
  const { tables } = await runQuick('thm-2.1/slope-inequality');
  const [, , factor] = tables[0].rows.find(([, part]) => part === 'C_2');
  expect(factor).toBeGreaterThan(0.46);
  expect(factor).toBeLessThan(0.5);
});

test('a remainder that does not fall with τ is not absorbed in C_T', async () => {
  const temporalRemainder = (step) => 1e-3 * step.dt;
  expect(await misses('thm-3.2/remainder-rates', {}, { temporalRemainder })).not.toEqual([]);
});
