// The paper's formulas, each written once. The statements typeset them and the exact proofs read them.
//
// Each side of an equation is a mathjs expression. A space multiplies; before a bracket write " * ".
//   u_xt, dx(f), dt(f)         derivatives
//   Λ(f), P_N(f)               (1 − ∂ₓ²)⁻¹ and the projection on the modes 1 to N
//   integral(f), h1(f, g)      the integral over a period, and the H¹ product
//   d(f), wedge(α, β)          the exterior derivative in the phase variables, and the wedge product
//   partial(S, u)              ∂S/∂u
//   a_ij, sum(j, f)            indices; an equation holds for every value of an index that is not summed
//   at(f, t, 0), value(f, X)   f with a coordinate replaced, and the value of a field at a point
//   frac, exp, log, cosh, sinh
import { CONTINUOUS } from './continuous.js';
import { DISCRETE } from './discrete.js';
import { tex } from './tex.js';

export const FORMULAS = { ...CONTINUOUS, ...DISCRETE };

export type FormulaName = keyof typeof FORMULAS;
export type Formulas = Readonly<Record<FormulaName, string>>;

/** Symbols that depend on neither x, t nor the state. a and b stand for all their indexed forms. */
export const CONSTANTS: readonly string[] = ['a', 'b', 'c', 'L', 'τ', 'y_0'];

/** Fields that do not depend on the state, which is what makes the noise additive. */
export const NOISE_FIELDS: readonly string[] = ['ξ', 'B', 'Z'];

/** The TeX of the named formulas, one to a line. */
export function texOf(...names: FormulaName[]): string {
  const lines = names.map((name) => tex(FORMULAS[name]));
  return lines.length === 1
    ? lines[0]
    : String.raw`\begin{gathered}${lines.join(' \\\\[2pt] ')}\end{gathered}`;
}

/** A formula within a line of prose. */
export function inline(name: FormulaName): string {
  return `$${texOf(name)}$`;
}

/** Formulas set off from prose. */
export function display(...names: FormulaName[]): string {
  return `$$${texOf(...names)}$$`;
}
