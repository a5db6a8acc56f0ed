import { type Outcome, roundOff } from '#harness';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { states } from '#paper/cases/states';
import type { Context } from '#paper/context';
import { aliased, driftOnGrid, wrongDrift } from '#paper/controls/drifts';
import { holds } from '#paper/forms/holds';
import { driftSize } from '#paper/measures/residuals';
import { driftOf } from '#paper/steps/solver-drift';
import { aliasingGrid } from '#spec/findings/experiments';
import { display } from '#spec/formulas/index';
import { dx, type Field, h1, h1Norm, lambda, minus, plus, productOnGrid, times } from '#spectral';

/** The equation as m_t = −(mu)ₓ − muₓ. The finding needs this form, which keeps the energy on any grid. */
function momentumFormOnGrid(u: Field, points: number): Field {
  const m = minus(u, dx(dx(u)));
  return times(-1, lambda(plus(dx(productOnGrid(m, u, points)), productOnGrid(m, dx(u), points))));
}

function effectOfAliasing({ seed }: Context): Partial<Outcome> {
  const U = generatedState({ modes: 170, length: PAPER_LENGTH, decay: 1, amplitude: 1, key: seed });
  const cosine = (F: Field): number => Math.abs(h1(U, F)) / (h1Norm(U) * h1Norm(F));
  const evidence = {
    '|⟨U, F⟩| / (|U| |F|) for a rough state with N = 170, in the nonlocal form on 341 points': cosine(
      driftOnGrid(U, 341),
    ),
    'the same on 510 points': cosine(driftOnGrid(U, 510)),
    'the same on 511 points': cosine(driftOnGrid(U, 511)),
    'the same in the form m_t = −(mu)ₓ − muₓ, on 341 points': cosine(momentumFormOnGrid(U, 341)),
  };
  return { findings: [{ finding: aliasingGrid, evidence }] };
}

export default holds({
  title: 'The drift is orthogonal to the state',
  claim: `For every $u$ in $S_N$, with the solver's drift, ${display('projectedDriftOrthogonal')}`,
  on: states({ count: [60, 400], modes: [180, 600] }),
  residuals({ U, solver, formulas }) {
    const [scope, size] = [{ u: U, F_N: driftOf(solver, U) }, driftSize(U) * h1Norm(U)];
    return { '|⟨U, F_N(U)⟩| / (Nμ max|U| |U|²)': formulas.excess('projectedDriftOrthogonal', scope, size) };
  },
  within: roundOff(32, 'each of the two transforms adds about one for each of its at most 11 passes'),
  controls: [aliased, wrongDrift('products on 3N points', (_, U) => driftOnGrid(U, 3 * U.modes))],
  also: [effectOfAliasing],
});
