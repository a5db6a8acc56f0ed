import { greatest, range } from '#arrays';
import { recordedIncrements, Trajectory } from '#galerkin';
import {
  afterSteps,
  carried,
  defineCheck,
  longStep,
  noiseFor,
  omega,
  type StateResiduals,
  StateTrial,
  withMethod,
} from '#paper';
import type { Solver } from '#solver';
import { type Field, fromSeries } from '#spectral';

const STEPS = 2;

function basisOf({ length, modes }: Field): Field[] {
  const units = range(modes).map((k) => range(modes).map((j) => Number(j === k)));
  return units.flatMap((unit) => [fromSeries(length, { cos: unit }), fromSeries(length, { sin: unit })]);
}

const jacobianDefect =
  (solver: Solver): StateResiduals =>
  (U) => {
    const { sigma, increments } = noiseFor(U, STEPS);
    const trajectory = new Trajectory(
      solver,
      { initial: U, dt: longStep(solver.tableau, U), sigma },
      recordedIncrements(increments),
    );
    const path = range(STEPS).map(() => trajectory.open());
    const e = basisOf(U);
    const Je = e.map((direction) => carried(solver, path, direction)[STEPS]);
    const entries = e.flatMap((_, i) =>
      range(i).map((j) => {
        const [before, after] = [omega(solver.system.M, e[i], e[j]), omega(solver.system.M, Je[i], Je[j])];
        return Math.abs(after.value - before.value) / after.size;
      }),
    );
    return { 'greatest entry of JᵀΩJ − Ω, relative': greatest(entries) };
  };

export default defineCheck({
  title: 'For small N the whole Jacobian is symplectic',
  kind: 'round-off',
  claim: String.raw`The $2N\times 2N$ Jacobian $J$ of two noisy steps satisfies $$J^{\mathsf T}\Omega J = \Omega,$$ so $\Omega_N$ is kept on every pair of variations.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(3, 8);
    const states = new StateTrial(context, { count: sized(6, 40), mostModes, leastModes: 2 });
    const bound = afterSteps(STEPS, mostModes);
    return {
      inputs: states.inputs,
      measurements: states.measure(bound, jacobianDefect(solver)),
      controls: [
        states.control('the method radau-iia2', bound, jacobianDefect(withMethod(solver, 'radau-iia2'))),
      ],
    };
  },
});
