// Amendments that no mutant makes: rearranged, scaled, joined, or wrong only for other lengths and tableaux.
import { expect, test } from 'vitest';
import { type FormulaName, FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';

type Case = [id: string, name: FormulaName, from: string | RegExp, to: string];

function amended(...[id, name, from, to]: Case) {
  const text = FORMULAS[name].replace(from, to);
  expect(text).not.toBe(FORMULAS[name]);
  return runQuick(id, { amendments: { [name]: text } });
}

const SIDES = /^(.*) <?= (.*)$/;
const DRIFT = 'lemma-2/drift-estimate';

test.each<Case>([
  [DRIFT, 'driftEstimate', SIDES, '$2 >= $1'],
  [DRIFT, 'driftEstimate', SIDES, '$1 - $2 <= 0'],
  [DRIFT, 'driftEstimate', SIDES, '$1 <= $2 + 1'],
  [DRIFT, 'driftEstimate', 'normH3(U)', '(1 + normH3(U))'],
  ['characteristics/mean-slope', 'meanSlope', SIDES, '1000 $1 = 1000 ($2)'],
  ['constraints/noise-step', 'noiseStep', SIDES, 'normH1($1 - ($2)) = 0'],
  ['runge-kutta/step-must-be-small', 'twoStages', SIDES, '0 = $1 - ($2)'],
])('%s passes the true %s with %s changed to %s', async (...given) => {
  expect((await amended(...given)).explanation).toBeUndefined();
});

test.each<Case>([
  ['prop-3.1/exact-mean', 'discreteEnergyLaw', '+ t_k', '+ 1.00000001 t_k'],
  ['prop-3.1/exact-mean', 'discreteEnergyLaw', 'E(normH1(U)^2)', 'E(normH1(U))^2'],
  ['energy-law/exact-mean', 'meanEnergy', 'C_Φ', '1.001 C_Φ'],
  ['energy-law/exact-mean', 'meanStoppedEnergy', 'min(t, τ_R)', 'τ_R'],
  ['characteristics/mean-slope', 'meanSlope', /$/, ' and 1 = 0'],
  ['characteristics/mean-slope', 'meanSlope', SIDES, '1e-9 $1 = 1.5e-9 ($2)'],
  ['slope-balance/step-balance', 'characteristicStages', 'a_ij', 'a_ji'],
  ['slope-balance/step-balance', 'slopeAfterNoise', /$/, ' + L - 2 π'],
  ['runge-kutta/unique-stages', 'stageMap', 'U_j', 'U_i'],
  ['runge-kutta/elimination-proof', 'stageSlope', /$/, ' and 1 = 0'],
  ['characteristics/green-kernel-proof', 'kernel', 'cosh', 'sinh'],
  ['prop-2.3/young-steps', 'trapped', '8 C_J', '7.99 C_J'],
  ['prop-2.3/young-steps', 'youngOnSquare', /^.*$/, 'b > 1000 => 1 = 0'],
])('%s refutes %s with %s changed to %s', async (...given) => {
  expect((await amended(...given)).verdict).toBe('fail');
});

test.each<[reason: string, ...Case]>([
  ['meets this', 'lemma-2/general-estimates', 'inverseEstimate', /^.*$/, 'N > 1000 => 1 = 0'],
  ['strict', 'energy-law/pathwise', 'stoppedEnergy', SIDES, '$1 < $2'],
  ['less than the check resolves', 'energy-law/exact-mean', 'meanEnergy', 'C_Φ', '1.00000001 C_Φ'],
  ['only an upper bound', DRIFT, 'driftEstimate', SIDES, '$1 <= 1e9 normH3(U)'],
  ['only an upper bound', DRIFT, 'driftEstimate', SIDES, '$1 = $2'],
  ['does not suffice', DRIFT, 'driftEstimate', SIDES, '$1 <= C + 1e9'],
  ['value for the bound', 'prop-2.3/noise-bounded', 'noiseBounded', '< inf', '< 1000'],
  ['not as a field', 'characteristics/terms-bounded', 'slopeTermsBounded', 'abs(u)', 'normLinf(u)'],
  ['not a number', 'runge-kutta/step-must-be-small', 'criticalAmplitude', SIDES, '$1 = 0'],
  ['may be true', 'characteristics/green-kernel-proof', 'kernelJump', /1$/, 'exp(L) exp(-L)'],
])('"%s": %s gives no verdict on %s with %s changed to %s', async (reason, ...given) => {
  const { verdict, explanation } = await amended(...given);
  expect(verdict).toBe('inconclusive');
  expect(explanation).toContain(reason);
});
