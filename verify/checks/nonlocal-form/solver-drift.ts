import { display, FORMULAS } from '../../../spec/formulas/index.js';
import { applyDrift } from '../../../src/drift/drift.js';
import {
  type Field,
  fromSeries,
  l2Norm,
  maxNorm,
  plus,
  project,
  times,
  wavenumber,
  zeroField,
} from '../../../src/spectral/index.js';
import { onFields } from '../../algebra/on-fields.js';
import { Reader } from '../../algebra/reader.js';
import { roundOff } from '../../check/bound.js';
import { controlOverCases, overCases, type Residuals } from '../../check/cases.js';
import { defineCheck } from '../../check/check.js';
import { generatedState, type StateCase, stateCases } from '../../support/generated-states.js';
import { driftOnGrid } from '../../support/wrong-drifts.js';

const bound = roundOff(64, 'the drift and the formula each take several transforms of up to 10 passes');

export default defineCheck({
  title: "The solver's drift solves the formulas that were proved",
  kind: 'round-off',
  claim: `Without noise, put the solver's drift for $u_t$. Then, on the modes 1 to $N$ and for states with or without a mean, ${display('equation', 'nonlocalForm')} The text of these formulas is what is evaluated.`,
  run({ solver, seed, sized }) {
    const mostModes = sized(48, 128);
    const cases = { arbitrary: stateCases(mostModes), count: sized(20, 60), seed };
    const [local, nonlocal] = [FORMULAS.equation, FORMULAS.nonlocalForm].map((formula) => {
      const [{ left, right }] = new Reader().instances(formula);
      return left.minus(right);
    });

    const residuals =
      (F: (u: Field) => Field) =>
      (recipe: StateCase): Residuals => {
        const mean = recipe.key % 2 === 0 ? 0 : recipe.amplitude / 2;
        const u = plus(generatedState(recipe), fromSeries(recipe.length, { mean }));
        const fields = { u, u_t: F(u), ξ: zeroField(u) };
        // A product's round-off falls on all modes alike, and each derivative can magnify it by Nμ.
        const Nμ = wavenumber(u, u.modes);
        const scale = Nμ * maxNorm(u) * l2Norm(u) * (1 + Nμ ** 2);
        const size = (residual: Field): number => l2Norm(project(residual, u.modes)) / scale;
        return {
          'residual of the equation, relative to its terms': size(onFields(local, fields)),
          'residual of the nonlocal form, relative to its terms':
            size(onFields(nonlocal, fields)) * (1 + Nμ ** 2),
        };
      };
    const drift = (u: Field): Field => applyDrift(solver.backend.drift(u), u);

    return {
      inputs: { N: `1 to ${mostModes}`, L: '0.1 to 2000', mean: '0, or half the amplitude' },
      measurements: overCases(cases, bound, residuals(drift)),
      controls: [
        controlOverCases(
          'a drift too large by one part in 10⁹',
          cases,
          bound,
          residuals((u) => times(1 + 1e-9, drift(u))),
        ),
        controlOverCases(
          'products on 2N + 1 points',
          cases,
          bound,
          residuals((u) => driftOnGrid(u, 2 * u.modes + 1)),
        ),
      ],
    };
  },
});
