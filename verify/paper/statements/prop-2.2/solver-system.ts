import { Reader } from '#algebra';
import { asField } from '#algebra/numerical/amount';
import { valueOf } from '#algebra/polynomial-tree';
import { greatest, range } from '#arrays';
import { applyMatrix, type FiveFields } from '#galerkin';
import { roundOff } from '#harness';
import { states } from '#paper/cases/states';
import { SYSTEM } from '#paper/five-field/assumptions';
import { holds } from '#paper/forms/holds';
import type { Solver } from '#solver';
import { display, FORMULARY } from '#spec/formulas/index';
import { type Field, l2Norm, minus, times } from '#spectral';

const ROWS = range(5);

function relativeDistance(actual: FiveFields, expected: FiveFields): number {
  return greatest(ROWS.map((i) => l2Norm(minus(actual[i], expected[i])))) / greatest(expected.map(l2Norm));
}

function hessianAtHalf({ system }: Solver): Partial<Solver> {
  const halved = (z: FiveFields): FiveFields => z.map((field) => times(1 / 2, field));
  return { system: { ...system, hessian: (z, δz) => system.hessian(halved(z), δz) } };
}

export default holds({
  title: "The solver's system is the one that was proved",
  claim: `On any five fields, the solver's matrices, gradient and Hessian act as those of ${display('z', 'S', 'M', 'K')} The gradient and the Hessian come from differentiating the text of $S$.`,
  on: states({ count: [10, 40], modes: 24 }),
  residuals({ U, another, solver: { system }, formulas }) {
    const texts = SYSTEM.map((name) => formulas.text(name));
    const reader = new Reader(FORMULARY, texts, ROWS.length);
    const names = ['z_i', 'd(z_i)'].flatMap((row) => ROWS.map((i) => String(reader.read(row, { i: i + 1 }))));
    const fields = Object.fromEntries(names.map((name) => [name, name === 'u' ? U : another(name)]));
    const written = (row: string): Field[] =>
      ROWS.map((i) => asField(valueOf(reader.read(row, { i: i + 1 }), fields), U.length));
    const [z, δz] = [written('z_i'), written('d(z_i)')];
    return {
      'relative error of M z': relativeDistance(applyMatrix(system.M, z), written('sum(j, M_ij z_j)')),
      'relative error of K z': relativeDistance(applyMatrix(system.K, z), written('sum(j, K_ij z_j)')),
      'relative error of ∇S(z)': relativeDistance(system.gradient(z), written('partial(S, z_i)')),
      'relative error of S″(z) δz': relativeDistance(system.hessian(z, δz), written('d(partial(S, z_i))')),
    };
  },
  within: roundOff(32, 'a product takes three transforms of at most 7 passes'),
  controls: [{ wrong: 'a Hessian taken at z/2', solver: hessianAtHalf }],
});
