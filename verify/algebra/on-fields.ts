// The formulas evaluated on actual fields, which ties the solver to what was proved.
import { range } from '#arrays';
import { dx, type Field, fromSeries, lambda, plus, product, project, times } from '#spectral';
import { FormulaError } from './language/tree.js';
import type { Polynomial, Ring } from './polynomial.js';
import { type Variable, withDerivatives } from './variable.js';

/** `fields` holds a field for each variable without x-derivatives, such as u, u_t or d(u). P_N keeps `modes` modes. */
export function onFields(f: Polynomial, fields: Readonly<Record<string, Field>>, modes?: number): Field {
  const [{ length }] = Object.values(fields);
  const ring: Ring<Field> = {
    ratio: (above, below) => fromSeries(length, { mean: Number(above) / Number(below) }),
    plus,
    // A number needs no transform, which would spread round-off over all modes.
    times: (one, other) => (one.modes === 0 ? times(one.coefficients[0], other) : product(one, other)),
  };
  const underived = (v: Variable): Field => {
    const { source } = v;
    const { name } = withDerivatives(v, { x: 0 });
    if (source.kind !== 'multiplier') {
      if (!Object.hasOwn(fields, name)) throw new FormulaError(`The check measures no "${name}".`);
      return fields[name];
    }
    const argument = onFields(source.argument, fields, modes);
    return source.operator === 'Λ' ? lambda(argument) : project(argument, modes ?? argument.modes);
  };
  return f.evaluate(ring, (v) => range(v.x).reduce((field) => dx(field), underived(v)));
}
