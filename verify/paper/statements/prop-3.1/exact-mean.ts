import { Trajectory } from '#galerkin';
import type { Example } from '#paper/binding/example';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { generatedState } from '#paper/cases/generated-states';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { noiseDirections } from '#paper/measures/noise-directions';
import { afterSteps } from '#paper/measures/residuals';
import { noiseOperatorScope } from '#paper/steps/mean-energy-law';
import { stepFor } from '#paper/steps/step-sizes';
import { cubaturePaths, oneMode } from '#paper/waves/chosen-noise';
import { display } from '#spec/formulas/index';

const [MODES, STEPS] = [6, 2];

function allPaths({ solver, seed }: Context, length: number): Example {
  const initial = generatedState({ modes: MODES, length, decay: 1, amplitude: 1, key: seed });
  const dt = stepFor(solver.tableau, initial, 0.1);
  const run = { initial, dt, sigma: oneMode(2, 0.5 / Math.sqrt(dt)), endTime: STEPS * dt };
  const paths = cubaturePaths(dt, STEPS).map((increments) => ({
    U: new Trajectory(solver, run, increments).advance(STEPS).state(),
  }));
  const noise = noiseOperatorScope(noiseDirections(solver, initial, run.sigma));
  return {
    datum: `a random state of length ${length}, under noise in mode 2`,
    run,
    scopes: [{ ...noise, U_0: initial, t_k: run.endTime, τ: dt, L: length, 'over paths': paths }],
  };
}

export default estimates({
  title: 'The mean energy follows the law to round-off, on increments with the moments of Brownian motion',
  kind: 'round-off',
  claim: `The proof uses only the first two moments of the increments. Let each take four values that have those moments. The mean over all such paths has no sampling error, and ${display('discreteEnergyLaw')}`,
  inputs: { N: MODES, steps: STEPS, paths: 4 ** STEPS },
  on: (context) => [allPaths(context, 0.7), allPaths(context, 19)],
  within: afterSteps(STEPS, MODES),
  inequalities: [
    {
      formula: 'discreteEnergyLaw',
      about: 'the law',
      nearMisses: { t_k: 1.000001, [RIGHT_SIDE]: 1.000000001 },
    },
  ],
});
