import { recordedIncrements } from '../../../src/noise/brownian.js';
import { Trajectory } from '../../../src/scheme/trajectory.js';
import type { SplittingName } from '../../../src/scheme/splitting.js';
import type { Solver } from '../../../src/solver.js';
import { type Field, lambda, plus, project } from '../../../src/spectral/index.js';
import { defineCheck } from '../../check/check.js';
import { forcing } from '../../support/equation.js';
import { noiseFor } from '../../support/generated-noise.js';
import { afterSteps, relativeError } from '../../support/residuals.js';
import { type StateResiduals, StateTrial } from '../../support/state-trial.js';
import { oneStep, stepFor } from '../../support/steps.js';

const composition =
  (solver: Solver): StateResiduals =>
  (U) => {
    const dt = stepFor(solver.tableau, U, 0.15);
    const { sigma, increments } = noiseFor(U, 2);
    const g = increments.map((Δβ) => project(lambda(forcing(U.length, sigma, Δβ)), U.modes));
    const bar = (V: Field): Field => oneStep(solver, V, dt).end;
    const run = (splitting: SplittingName, steps: number): Field =>
      new Trajectory(solver, { initial: U, dt, sigma, splitting }, recordedIncrements(increments))
        .advance(steps)
        .state();
    return {
      "two steps of the paper's scheme": relativeError(run('lie', 2), plus(bar(plus(bar(U), g[0])), g[1])),
      "one step with Strang's splitting": relativeError(run('strang', 1), plus(bar(plus(U, g[0])), g[1])),
    };
  };

export default defineCheck({
  title: 'The noise step adds exactly G_N ΔW, after the deterministic step',
  kind: 'round-off',
  claim: String.raw`With $G_N = P_N\Lambda\Phi$ formed from its definition, $$U^{k+1} = \bar U^{k+1} + G_N\,\Delta W_k.$$ With Strang's splitting, one increment comes before the deterministic step and the next one after it.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(90, 200);
    const states = new StateTrial(context, { count: sized(30, 300), mostModes });
    const bound = afterSteps(2, mostModes);
    const noiseFirst: Solver['splittings']['lie'] = (flows, dt) => {
      flows.stochastic(dt);
      flows.deterministic(dt);
    };
    const stronger: Solver['noiseOperator'] = (space, sigma) =>
      solver.noiseOperator(
        space,
        sigma.map((σ) => 1.0001 * σ),
      );

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.measure(bound, composition(solver)),
      controls: [
        states.control(
          'the noise comes first',
          bound,
          composition({ ...solver, splittings: { ...solver.splittings, lie: noiseFirst } }),
        ),
        states.control(
          'the noise is 0.01% too strong',
          bound,
          composition({ ...solver, noiseOperator: stronger }),
        ),
      ],
    };
  },
});
