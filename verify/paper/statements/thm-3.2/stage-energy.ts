import type { Scope } from '#algebra';
import { total } from '#arrays';
import { noiseTrace, paperSigma } from '#galerkin';
import { roundOff } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { cosine } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { joinedEvidence, tryClaims } from '#paper/binding/try-claims';
import { tryUniformly } from '#paper/binding/uniform-constant';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { type Scenario, stepsOf } from '#paper/cases/scenario';
import { type Context, defineCheck } from '#paper/context';
import { methodScope } from '#paper/slope/step-scope';
import { withUnevenStages } from '#paper/steps/step-sizes';
import { unlinkedConstant } from '#spec/findings/unlinked-constant';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { h1, times } from '#spectral';

const bound = roundOff(64, 'the inequality holds for any fields');
const T = 0.5;

/** The mean energy of the stages is estimated less the martingale of the energy, which leaves almost no sampling error. */
function scopeOf({ solver, seed }: Context, scenario: Omit<Scenario, 'origin'>): Scope {
  const { initial, sigma, dt } = scenario;
  const C_Φ = noiseTrace(initial, sigma);
  const steps = stepsOf(solver, scenario, seed);
  const surprises = steps.map(
    ({ deterministic: { end: Ubar }, end }) => h1(end, end) - h1(Ubar, Ubar) - dt * C_Φ,
  );
  const members = steps.map(({ deterministic: { start, stages } }, k) => {
    const martingale = total(surprises.slice(0, k));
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

export default defineCheck({
  title: 'The energy of the stages tends to that of the data and the noise',
  kind: 'rate',
  claim: `For ${inline('stageEnergy')} and the least $M_T$ with ${display('uniformRegularity')} the paper has ${inline('stageEnergyByMoment')}. What ties $C_{2,\\mathrm{st}}$ to $C_2(T)$, and is not in the paper, is ${display('stageEnergyByData')}`,
  run(context) {
    const { formulas } = context;
    const [initial, sigma] = [trigonometricProfile(32), paperSigma(PAPER_LENGTH, 1, 8)];
    const rungs = [25, 50, 100, 200].map((steps) => {
      const run = { initial, sigma, dt: T / steps, endTime: T };
      const datum = `the trigonometric profile under noise, with τ = ${run.dt}`;
      return { x: steps / T, datum, run, scopes: [scopeOf(context, { ...run, steps })] };
    });
    const uneven = [8, 16, 32].map((steps) => {
      const run = {
        initial: trigonometricProfile(4),
        sigma: paperSigma(PAPER_LENGTH, 1, 2),
        dt: T / steps,
        endTime: T,
      };
      const scope = scopeOf({ ...context, solver: withUnevenStages(context.solver) }, { ...run, steps });
      return {
        x: steps / T,
        datum: `the trigonometric profile in 4 modes under noise, with two uneven stages and τ = ${run.dt}`,
        run,
        scopes: [scope],
      };
    });
    // On a long wave the norms in H¹ and H³ agree.
    const long = [0.001, 1].map((height): Trial => {
      const run = { initial: times(height, cosine(300, 1)), sigma: [], dt: 0.01 };
      const scope = scopeOf(context, { ...run, steps: 2 });
      return {
        datum: `a wave of length 300 and height ${height}`,
        run,
        scopes: (f) => [{ ...scope, M_T: f.links('uniformRegularity', { ...scope, M_T: 0 })[0].left }],
      };
    });
    const byData = {
      formula: 'stageEnergyByData',
      about: 'the distance from the data',
      wrong: { 'τ^(5/4)': ['C_T τ', 'C_T τ^(5/4)'] },
    } as const;
    const byMoment = {
      formula: 'stageEnergyByMoment',
      about: 'the bound by M_T',
      nearMisses: { [RIGHT_SIDE]: 0.7 },
    } as const;
    const evidence = rungs.map(({ run, scopes: [scope] }): [string, number] => [
      `C₂,st / C₂(T) − 1 for the trigonometric profile at ε = 1, with T = ${T} and τ = ${run.dt}`,
      formulas.with(FORMULAS).number('stageEnergy', scope) /
        (h1(initial, initial) + noiseTrace(initial, sigma) * T) -
        1,
    ]);
    return {
      inputs: { N: 32, T, 'forced modes': 8 },
      ...joinedEvidence(
        tryUniformly(
          context,
          [byData],
          [
            { of: '1/τ', rungs },
            { of: '1/τ, with two uneven stages', rungs: uneven },
          ],
        ),
        tryClaims(context, bound, [byMoment], { trials: long }),
      ),
      notes: [
        'The energy of each stage is taken less the martingale part of the energy so far, whose expectation is zero.',
      ],
      findings: [{ finding: unlinkedConstant, evidence: Object.fromEntries(evidence) }],
    };
  },
});
