import { type FormulaBook } from '#algebra';
import { greatest, range } from '#arrays';
import { recordedIncrements, Trajectory } from '#galerkin';
import { noiseFor } from '#paper/cases/generated-noise';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { carried, omega } from '#paper/five-field/wedge';
import { afterSteps } from '#paper/measures/residuals';
import { longStep, withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, fromSeries } from '#spectral';

const STEPS = 2;

function basisOf({ length, modes }: Field): Field[] {
  const units = range(modes).map((k) => range(modes).map((j) => Number(j === k)));
  return units.flatMap((unit) => [fromSeries(length, { cos: unit }), fromSeries(length, { sin: unit })]);
}

const jacobianDefect =
  (formulas: FormulaBook, solver: Solver): StateResiduals =>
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
        return formulas.excess('omegaKept', { Ω: before.value, Ωnext: after.value }, after.size);
      }),
    );
    return { 'greatest entry of JᵀΩJ − Ω, relative': greatest(entries) };
  };

export default defineCheck({
  title: 'For small N the whole Jacobian is symplectic',
  kind: 'round-off',
  claim: `The Jacobian of two noisy steps is symplectic: on the images of every two of the $2N$ basis vectors, ${display('omegaKept')}`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(3, 8);
    const states = new StateTrial(context, { count: sized(6, 40), mostModes, leastModes: 2 });
    const bound = afterSteps(STEPS, mostModes);
    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => jacobianDefect(formulas, solver)),
      controls: [
        states.control(
          'the method radau-iia2',
          bound,
          jacobianDefect(context.formulas.with(), withMethod(solver, 'radau-iia2')),
        ),
      ],
    };
  },
});
