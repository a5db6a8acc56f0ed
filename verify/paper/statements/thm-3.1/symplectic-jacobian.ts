import { greatest, range } from '#arrays';
import { noisySteps } from '#paper/cases/generated-noise';
import { states } from '#paper/cases/states';
import { wrongMethod } from '#paper/controls/methods';
import { carried, omega } from '#paper/five-field/wedge';
import { holds } from '#paper/forms/holds';
import { afterSteps } from '#paper/measures/residuals';
import { display } from '#spec/formulas/index';
import { type Field, fromSeries } from '#spectral';

const STEPS = 2;

function basisOf({ length, modes }: Field): Field[] {
  const units = range(modes).map((k) => range(modes).map((j) => Number(j === k)));
  return units.flatMap((unit) => [fromSeries(length, { cos: unit }), fromSeries(length, { sin: unit })]);
}

export default holds({
  title: 'For small N the whole Jacobian is symplectic',
  claim: `The Jacobian of two noisy steps is symplectic: on the images of every two of the $2N$ basis vectors, ${display('omegaKept')}`,
  on: states({ count: [6, 40], modes: [3, 8], leastModes: 2 }),
  residuals({ U, solver, formulas }) {
    const path = noisySteps(solver, U, STEPS);
    const e = basisOf(U);
    const Je = e.map((direction) => carried(solver, path, direction)[STEPS]);
    const entries = e.flatMap((_, i) =>
      range(i).map((j) => {
        const [before, after] = [omega(solver.system.M, e[i], e[j]), omega(solver.system.M, Je[i], Je[j])];
        return formulas.excess('omegaKept', { Ω: before.value, Ωnext: after.value }, after.size);
      }),
    );
    return { 'greatest entry of JᵀΩJ − Ω, relative': greatest(entries) };
  },
  within: ({ modes }) => afterSteps(STEPS, modes),
  controls: [wrongMethod('radau-iia2')],
});
