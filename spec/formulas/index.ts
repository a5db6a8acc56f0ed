// The paper's formulas, each written once. The pages typeset these texts, and the checks prove or evaluate them.
// docs/formulas.md describes the language.
import { CONTINUOUS_ALGEBRA } from './continuous-algebra.js';
import { DISCRETE_ALGEBRA } from './discrete-algebra.js';
import { DISCRETE_LAWS } from './discrete-laws.js';
import { DISCRETE_RICCATI, DISCRETE_RICCATI_NOTATION } from './discrete-riccati.js';
import { ENERGY_AND_SLOPE, ENERGY_AND_SLOPE_NOTATION } from './energy-and-slope.js';
import { EQUATION } from './equation.js';
import { EXPERIMENTS } from './experiments.js';
import type { Notation, Role } from './formula.js';
import { COMMON_NOTATION } from './notation.js';
import { PAST_BREAKING } from './past-breaking.js';
import { SCHEME } from './scheme.js';
import { WAVE_BREAKING, WAVE_BREAKING_NOTATION } from './wave-breaking.js';
import { WEAK_ORDER } from './weak-order.js';

const REGISTRY = {
  ...EQUATION,
  ...CONTINUOUS_ALGEBRA,
  ...ENERGY_AND_SLOPE,
  ...WAVE_BREAKING,
  ...SCHEME,
  ...DISCRETE_LAWS,
  ...DISCRETE_ALGEBRA,
  ...DISCRETE_RICCATI,
  ...EXPERIMENTS,
  ...WEAK_ORDER,
  ...PAST_BREAKING,
};

export type FormulaName = keyof typeof REGISTRY;
/** A text for each formula: the paper's, or an amended one. */
export type Formulas = Readonly<Record<FormulaName, string>>;

export const FORMULA_NAMES = Object.keys(REGISTRY) as FormulaName[];

/** The paper's texts. A check takes them from its context, or an amendment would escape it. */
export const FORMULAS = Object.fromEntries(FORMULA_NAMES.map((id) => [id, REGISTRY[id].text])) as Formulas;

export function roleOf(name: FormulaName): Role {
  return REGISTRY[name].role;
}

export const NOTATION: Notation = {
  ...COMMON_NOTATION,
  ...ENERGY_AND_SLOPE_NOTATION,
  ...WAVE_BREAKING_NOTATION,
  ...DISCRETE_RICCATI_NOTATION,
};

/** Symbols that depend on neither x, t nor the state. a and b stand for all their indexed forms. */
export const CONSTANTS: readonly string[] = ['a', 'b', 'c', 'L', 'τ', 'y_0'];

/** Fields that do not depend on the state, which is what makes the noise additive. */
export const NOISE_FIELDS: readonly string[] = ['ξ', 'B', 'Z'];

// Prose holds the ids of its formulas. They are typeset when it is known which texts the run judged.
const MENTION = /⟦([^⟧]*)⟧/g;

/** A formula within a line of prose. */
export function inline(name: FormulaName): string {
  return `$⟦${name}⟧$`;
}

/** Formulas set off from prose, one to a line. */
export function display(...names: FormulaName[]): string {
  return `$$⟦${names.join()}⟧$$`;
}

export function formulasIn(prose: string): FormulaName[] {
  return [...prose.matchAll(MENTION)].flatMap(([, names]) => names.split(',') as FormulaName[]);
}

export function withTex(prose: string, texOf: (names: FormulaName[]) => string): string {
  return prose.replace(MENTION, (mention) => texOf(formulasIn(mention)));
}
