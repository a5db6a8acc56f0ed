// The derivatives in time and in the phase variables. Both commute with ∂ₓ, Λ and P_N.
import { outerDerivative } from './elementary.js';
import { Polynomial } from './polynomial.js';
import { dx, multiplier } from './space.js';
import { type Variable, withDerivatives } from './variable.js';

/** ∂ₜf, so many times. */
export function dt(f: Polynomial, times: number = 1): Polynomial {
  if (times === 0) return f;
  const once = commuting(f, (v) =>
    v.source.kind === 'field'
      ? Polynomial.of(withDerivatives(v, { t: v.t + 1 }))
      : Polynomial.number(v.name === 't' ? 1 : 0),
  );
  return dt(once, times - 1);
}

/** The exterior derivative of a function of the state. */
export function d(f: Polynomial): Polynomial {
  return commuting(f, (v) => {
    if (v.isForm) throw new RangeError(`${v.name} is a form already.`);
    const varies = v.source.kind === 'field' && !v.source.isNoise;
    return varies ? Polynomial.of(withDerivatives(v, { varied: true })) : Polynomial.number(0);
  });
}

/** The derivation that is given on fields, constants and coordinates. */
function commuting(f: Polynomial, rate: (v: Variable) => Polynomial): Polynomial {
  return f.derive((v) => {
    const { source } = v;
    if (source.kind === 'functional') throw new RangeError(`${v.name} cannot be differentiated.`);
    if (!('argument' in source)) return rate(v);
    const inner = commuting(source.argument, rate);
    return source.kind === 'multiplier'
      ? dx(multiplier(source.operator, inner), v.x)
      : outerDerivative(source.operator, source.argument).times(inner);
  });
}
