// What a check has measured, by the names that the formulas use.
import { parse } from '../language/parse.js';
import { type Indices, indicesOf, isIndex, splitSymbol } from '../language/symbols.js';
import { spelling } from '../language/tree.js';
import type { Value } from './amount.js';

type Indexed = readonly (Value | Indexed)[];

/**
 * A key is one of
 *   a symbol                 u: field, τ: 0.1, "y'": -3
 *   an indexed symbol        b_i: [0.5, 0.5], a_ij: matrix, U_i: fields
 *   a function               'F_N()': (U) => …, which takes the place of the language's own
 *   a whole term             'normHS(G_N, 1)': 0.3, or with a free index 'partial(S, z_i)': fields
 *   a family of scopes       'over paths' for E and Prob, 'over t' for sup(t, …), int(t, …) and the like
 * A member of a family sees the scopes around it, and a path may have a '@weight'.
 * With '@uniform': 1, every number is a constant function of x. Otherwise it may be a field's value at one point.
 * With 'modes compared': N, fields are equal if their modes 1 to N are. With 'compared by': h1Norm, an equation of fields
 * is measured in that norm, and its size is the mean of its two sides.
 */
export type Scope = Readonly<
  Record<string, Value | Indexed | readonly Scope[] | ((...parts: never[]) => Value) | undefined>
>;

const spelledKeys = new WeakMap<Scope, Scope>();

/** The scope with each whole term under its standard spelling. */
function spelled(scope: Scope): Scope {
  let known = spelledKeys.get(scope);
  if (known) return known;
  const standard = (key: string): string =>
    /[ (^/]/.test(key) && !/^over |compared|\(\)$/.test(key) ? spelling(parse(key)) : key;
  known = Object.assign(
    Object.create(null) as Scope,
    ...Object.keys(scope).map((key) => ({ [standard(key)]: scope[key] })),
  ) as Scope;
  spelledKeys.set(scope, known);
  return known;
}

/** Scopes within scopes, and the values of the indices. */
export class Surroundings {
  private readonly scope: Scope;

  constructor(
    scope: Scope,
    readonly indices: Indices = {},
    private readonly outer?: Surroundings,
  ) {
    this.scope = spelled(scope);
  }

  within(scope: Scope): Surroundings {
    return new Surroundings(scope, this.indices, this);
  }

  withIndices(indices: Indices): Surroundings {
    return new Surroundings(NOTHING, { ...this.indices, ...indices }, this);
  }

  find(key: string): Scope[string] {
    return this.scope[key] ?? this.outer?.find(key);
  }

  /** The value of a symbol or a term. U_j and U_2 are entries of U_i. */
  valueOf(name: string): Value | undefined {
    const own = this.find(name);
    if (own !== undefined && !Array.isArray(own)) return own as Value;
    const { stem, subscripts } = splitSymbol(name);
    if (subscripts.length === 0 || !subscripts.every((s) => isIndex(s) || /[1-9]/.test(s))) return undefined;
    return subscripts.reduce<unknown>(
      (entries, s) => (entries as Indexed | undefined)?.[(this.indices[s] ?? Number(s)) - 1],
      this.find(`${stem}_${'ij'.slice(0, subscripts.length)}`),
    ) as Value | undefined;
  }

  /** How far the indices run: the length of the indexed symbols. */
  indexRange(): number {
    const key = Object.keys(this.scope).find((name) => indicesOf(name).length > 0);
    const entries = key === undefined ? undefined : this.scope[key];
    return Array.isArray(entries) ? entries.length : (this.outer?.indexRange() ?? 0);
  }
}

const NOTHING: Scope = {};
