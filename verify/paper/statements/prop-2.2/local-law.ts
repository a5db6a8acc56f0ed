import { type FormulaBook, onFields, Reader } from '#algebra';
import { total } from '#arrays';
import { applyDrift, applyMatrix, type FiveFields, type Matrix } from '#galerkin';
import { roundOff } from '#harness';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { FORMULARY, display } from '#spec/formulas/index';
import {
  antiderivative,
  combination,
  dx,
  type Field,
  l2Norm,
  maxNorm,
  minus,
  plus,
  product,
  times,
  withModes,
  zeroField,
} from '#spectral';

const MOST_MODES = 16;
const FIELDS = ['H', 'F', 'p', 'w', 'v'] as const;

const bound = roundOff(
  16 * (2 * MOST_MODES) ** 2,
  'the drift has about 16 on each mode, and two derivatives magnify that by up to (2N)²',
);

/** The products yᵢ (A z)ᵢ. Their sum is the two-form of a skew matrix A on the tangents y and z. */
function pairing(A: Matrix, y: FiveFields, z: FiveFields): Field[] {
  return applyMatrix(A, z).map((row, i) => product(y[i], row));
}

export default defineCheck({
  title: "The local law on the solver's own tangents",
  kind: 'round-off',
  claim: `For a state $u$ and two variations of it, which move as the solver's drift moves them, at every point ${display('conservationLaw')} The drift is taken on twice the modes of the state, so that no projection acts.`,
  reads: FIELDS,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(10, 40), mostModes: MOST_MODES, leastModes: 2 });
    const reader = new Reader(
      FORMULARY,
      FIELDS.map((name) => context.formulas.text(name)),
    );
    const auxiliary = ['d(w)', 'd(v)', 'd(p)'].map((variation) => reader.known(reader.read(variation)));
    const { M, K } = solver.system;

    const residuals =
      (formulas: FormulaBook, F: (u: Field) => Field): StateResiduals =>
      (u, another) => {
        const tangent = (δu: Field): { δz: FiveFields; δz_t: FiveFields } => {
          const [δw, δv, δp] = auxiliary.map((formula) => onFields(formula, { u, 'd(u)': δu }));
          // F is quadratic, so its central difference is its derivative.
          const δu_t = combination([1 / 2, -1 / 2], [F(plus(u, δu)), F(minus(u, δu))]);
          // M has no entry for the rates of w and v.
          const unused = zeroField(δu);
          return {
            δz: [δu, antiderivative(δu), δw, δv, δp],
            δz_t: [δu_t, times(2, δw), unused, unused, dx(δu_t)],
          };
        };
        const likeU = (δu: Field): Field => times(maxNorm(u) / maxNorm(δu), δu);
        const [one, other] = ['one', 'other'].map((name) => tangent(likeU(another(name))));
        const ω_t = [...pairing(M, one.δz_t, other.δz), ...pairing(M, one.δz, other.δz_t)];
        const κ = pairing(K, one.δz, other.δz);
        const size = total([...ω_t, ...κ.map(dx)].map(l2Norm)) / Math.sqrt(u.length);
        const scope = { ω_t: plus(...ω_t), κ: plus(...κ) };
        return { '|ω_t + κ_x|, relative to its terms': formulas.excess('conservationLaw', scope, size) };
      };
    const drift = (u: Field): Field => {
      const padded = withModes(u, 2 * u.modes);
      return applyDrift(solver.backend.drift(padded), padded);
    };

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => residuals(formulas, drift)),
      controls: [
        states.control(
          'twice the drift',
          bound,
          residuals(context.formulas.with(), (u) => times(2, drift(u))),
        ),
        states.control(
          'the drift projected on N modes',
          bound,
          residuals(context.formulas.with(), (u) => withModes(drift(u), u.modes)),
        ),
      ],
    };
  },
});
