import { type Increments, recordedIncrements, Trajectory } from '#galerkin';
import {
  afterSteps,
  defineCheck,
  forcing,
  noiseFirst,
  noiseFor,
  oneStep,
  relativeError,
  type StateResiduals,
  StateTrial,
  stepFor,
  withParts,
} from '#paper';
import type { Solver } from '#solver';
import { type Field, lambda, plus, project } from '#spectral';

const composition =
  (solver: Solver): StateResiduals =>
  (U) => {
    const dt = stepFor(solver.tableau, U, 0.15);
    const { sigma, increments } = noiseFor(U, 2);
    const g = increments.map((Δβ) => project(lambda(forcing(U.length, sigma, Δβ)), U.modes));
    const bar = (V: Field): Field => oneStep(solver, V, dt).end;
    // Increments over another time than the expected one come out scaled, as Brownian ones would.
    const lasting = (expected: number): Increments => {
      const recorded = recordedIncrements(increments);
      return {
        next(asked, out) {
          recorded.next(asked, out);
          out.set(out.map((value) => value * Math.sqrt(asked / expected)));
        },
      };
    };
    const lie = new Trajectory(solver, { initial: U, dt, sigma }, lasting(dt)).advance(2);
    const strang = new Trajectory(
      solver,
      { initial: U, dt, sigma, splitting: 'strang' },
      lasting(dt / 2),
    ).advance();
    return {
      "two steps of the paper's scheme": relativeError(lie.state(), plus(bar(plus(bar(U), g[0])), g[1])),
      "one step with Strang's splitting": relativeError(strang.state(), plus(bar(plus(U, g[0])), g[1])),
    };
  };

export default defineCheck({
  title: 'The noise step adds exactly G_N ΔW, after the deterministic step',
  kind: 'round-off',
  claim: String.raw`With $G_N = P_N\Lambda\Phi$ formed from its definition, $$U^{k+1} = \bar U^{k+1} + G_N\,\Delta W_k.$$ With Strang's splitting, an increment over $\tau/2$ comes before the deterministic step and the next one after it.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(90, 200);
    const states = new StateTrial(context, { count: sized(30, 300), mostModes });
    const bound = afterSteps(2, mostModes);
    const stronger: Solver['noiseOperator'] = (space, sigma) =>
      solver.noiseOperator(
        space,
        sigma.map((σ) => 1.0001 * σ),
      );

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.measure(bound, composition(solver)),
      controls: [
        states.control('the noise comes first', bound, composition(withParts(solver, noiseFirst))),
        states.control(
          'the noise is 0.01% too strong',
          bound,
          composition({ ...solver, noiseOperator: stronger }),
        ),
      ],
    };
  },
});
