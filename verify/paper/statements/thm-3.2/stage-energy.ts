import type { Scope } from '#algebra';
import { total } from '#arrays';
import { noiseTrace, paperSigma } from '#galerkin';
import { roundOff } from '#harness';
import type { Example } from '#paper/binding/example';
import { cosine } from '#paper/binding/shapes';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { type Scenario, stepsOf } from '#paper/cases/paths';
import { estimates } from '#paper/forms/estimates';
import { leastBound, onRoughStates } from '#paper/slope/rough-states';
import { methodScope } from '#paper/slope/step-scope';
import { withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { unlinkedConstant } from '#spec/findings/major';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { h1, times } from '#spectral';

const T = 0.5;
const FINE = { initial: trigonometricProfile(32), sigma: paperSigma(PAPER_LENGTH, 1, 8) };
const COARSE = { initial: trigonometricProfile(4), sigma: paperSigma(PAPER_LENGTH, 1, 2) };

/** One path stands for the mean. Subtracting the martingale from the energy of its stages leaves almost no sampling error. */
function scopeOf(solver: Solver, seed: number, scenario: Omit<Scenario, 'origin'>): Scope {
  const { initial, sigma, dt } = scenario;
  const C_Φ = noiseTrace(initial, sigma);
  const steps = stepsOf(solver, scenario, seed);
  const increments = steps.map(
    ({ deterministic: { end: Ubar }, end }) => h1(end, end) - h1(Ubar, Ubar) - dt * C_Φ,
  );
  const members = steps.map(({ deterministic: { start, stages } }, k) => {
    const martingale = total(increments.slice(0, k));
    const U_i = stages.map((U) => times(Math.sqrt(1 - martingale / h1(U, U)), U));
    return { 'over paths': [{ U: start, U_i }] };
  });
  return {
    ...methodScope(steps[0].deterministic),
    u_0: initial,
    C_Φ,
    T: dt * steps.length,
    'over k': members,
  };
}

/** Runs up to the time T, one for each number of steps. */
function shorterSteps(
  solver: Solver,
  seed: number,
  name: string,
  data: typeof FINE,
  counts: readonly number[],
): (Example & { x: number; dt: number; scopes: Scope[] })[] {
  return counts.map((steps) => {
    const dt = T / steps;
    const scopes = [scopeOf(solver, seed, { ...data, dt, steps })];
    return { x: steps / T, dt, datum: `${name}, with τ = ${dt}`, run: { ...data, dt, endTime: T }, scopes };
  });
}

/** On a long wave the norms in H¹ and H³ agree. */
function longWave(solver: Solver, seed: number, height: number): Example {
  const run = { initial: times(height, cosine(300, 1)), sigma: [], dt: 0.01 };
  const scope = scopeOf(solver, seed, { ...run, steps: 2 });
  return {
    datum: `a wave of length 300 and height ${height}`,
    run,
    scopes: (f) => [{ ...scope, M_T: leastBound(f, scope) }],
  };
}

export default estimates({
  title: 'The energy of the stages tends to that of the data and the noise',
  kind: 'rate',
  claim: `For ${inline('stageEnergy')} and the least $M_T$ with ${display('uniformRegularity')} the paper has ${inline('stageEnergyByMoment')}. What ties $C_{2,\\mathrm{st}}$ to $C_2(T)$, and is not in the paper, is ${display('stageEnergyByData')}`,
  setUp({ solver, seed }) {
    const name = 'the trigonometric profile under noise';
    return {
      own: shorterSteps(solver, seed, name, FINE, [25, 50, 100, 200]),
      uneven: shorterSteps(
        withUnevenStages(solver),
        seed,
        `${name}, in 4 modes and two uneven stages`,
        COARSE,
        [8, 16, 32],
      ),
    };
  },
  openConstants: [
    {
      formula: 'stageEnergyByData',
      about: 'the distance from the data',
      along: ({ own, uneven }) => [
        { of: '1/τ', examples: own },
        { of: '1/τ, with two uneven stages', examples: uneven },
      ],
      wrongTexts: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] },
    },
  ],
  inequalities: [
    {
      formula: 'stageEnergyByMoment',
      about: 'the bound by M_T',
      on: ({ solver, seed }) => [0.001, 1].map((height) => longWave(solver, seed, height)),
      within: roundOff(64, 'the inequality holds for any fields'),
      nearMisses: { 'the right side': 0.7 },
    },
  ],
  outsideHypotheses: onRoughStates,
  inputs: { N: 32, T, 'forced modes': 8 },
  notes: [
    'The energy of each stage is taken less the martingale part of the energy so far, whose expectation is zero.',
  ],
  findings({ formulas, own }) {
    const meanEnergy = h1(FINE.initial, FINE.initial) + noiseTrace(FINE.initial, FINE.sigma) * T;
    const evidence = own.map(({ dt, scopes: [scope] }): [string, number] => [
      `C₂,st / C₂(T) − 1 for the trigonometric profile at ε = 1, with T = ${T} and τ = ${dt}`,
      formulas.with(FORMULAS).number('stageEnergy', scope) / meanEnergy - 1,
    ]);
    return [{ finding: unlinkedConstant, evidence: Object.fromEntries(evidence) }];
  },
});
