import type { Polynomial } from './polynomial.js';

/** The inverse of the operator 1 + c₁∂ₓ + c₂∂ₓ² + …, whose coefficients are constants. Λ is one, with a name of its own. */
export interface Inverse {
  readonly coefficients: readonly Polynomial[];
}

export type Multiplier = 'Λ' | 'P_N' | Inverse;
export type Elementary = 'exp' | 'log' | 'reciprocal' | 'sin' | 'cos';

/** What a variable is, apart from its derivatives. */
export type Source =
  | { readonly kind: 'field'; readonly isNoise: boolean }
  | { readonly kind: 'constant' }
  | { readonly kind: 'coordinate' }
  /** An integral, or a value at a point: a number that depends on the fields. */
  | { readonly kind: 'functional'; readonly of: Polynomial; readonly point?: Polynomial }
  | { readonly kind: 'multiplier'; readonly operator: Multiplier; readonly argument: Polynomial }
  | { readonly kind: 'function'; readonly operator: Elementary; readonly argument: Polynomial };

/** How often a field is differentiated in x and in t, and whether in the phase variables too. */
export interface Derivatives {
  readonly x: number;
  readonly t: number;
  readonly varied: boolean;
}

/**
 * A symbol that the algebra treats as independent of all others, such as u, u_xt, du or Λ[u^2]_x.
 * Where two are in truth related, a true identity may go unproved. A false one is never proved.
 */
export interface Variable extends Derivatives {
  /** Its name without its derivatives. */
  readonly stem: string;
  readonly source: Source;
  readonly name: string;
  readonly isForm: boolean;
}

export function variable(stem: string, source: Source, derivatives: Partial<Derivatives> = {}): Variable {
  const { x = 0, t = 0, varied = false } = derivatives;
  const subscript = 'x'.repeat(x) + 't'.repeat(t);
  const plain = subscript ? `${stem}_${subscript}` : stem;
  const isForm =
    varied || ('argument' in source && source.argument.variables().some((inner) => inner.isForm));
  return { stem, source, x, t, varied, isForm, name: varied ? `d(${plain})` : plain };
}

export function withDerivatives(of: Variable, changes: Partial<Derivatives>): Variable {
  return variable(of.stem, of.source, { ...of, ...changes });
}

/** Whether it is a periodic function of x, all of whose derivatives are variables too. */
export function isJet({ source }: Variable): boolean {
  return source.kind === 'field' || source.kind === 'multiplier';
}

export function isConstant({ source }: Variable): boolean {
  return source.kind === 'function'
    ? source.argument.variables().every(isConstant)
    : source.kind === 'constant';
}

/** Whether it is the same at every x, as a constant or an integral is. */
export function isUniform({ source }: Variable): boolean {
  if (source.kind === 'function') return source.argument.variables().every(isUniform);
  return source.kind === 'constant' || source.kind === 'functional';
}
