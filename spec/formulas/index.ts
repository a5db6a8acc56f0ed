// The paper's formulas, each written once. The pages typeset these texts, and the checks prove or evaluate them.
// docs/formulas.md describes the language.
import { CONTINUOUS_ALGEBRA } from './continuous-algebra.js';
import { DISCRETE_ALGEBRA } from './discrete-algebra.js';
import { DISCRETE_LAWS } from './discrete-laws.js';
import { DISCRETE_RICCATI, DISCRETE_RICCATI_NOTATION } from './discrete-riccati.js';
import { ENERGY_AND_SLOPE, ENERGY_AND_SLOPE_NOTATION } from './energy-and-slope.js';
import { EQUATION } from './equation.js';
import { EXPERIMENTS } from './experiments.js';
import { FINDINGS } from './findings.js';
import * as general from '../formula.js';
import { PAST_BREAKING } from './past-breaking.js';
import { SCHEME } from './scheme.js';
import { WAVE_BREAKING } from './wave-breaking.js';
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
  ...FINDINGS,
};

export type FormulaName = keyof typeof REGISTRY;
export type Formulas = general.Texts<FormulaName>;

export const FORMULARY: general.Formulary<FormulaName> = {
  ...general.textsAndRoles(REGISTRY),
  notation: {
    th: String.raw`\mathrm{th}`,
    Qφ: 'Q^{φ}',
    Qp: 'Q^{p}',
    'F_N()': String.raw`F_N\left(#1\right)`,
    ...ENERGY_AND_SLOPE_NOTATION,
    ...DISCRETE_RICCATI_NOTATION,
  },
  constants: ['a', 'b', 'c', 'L', 'τ', 'y_0'],
  noiseFields: ['ξ', 'B', 'Z'],
  abbreviations: [
    ...([
      'H',
      'F',
      'h',
      'pressure',
      'p',
      'w',
      'v',
      'r',
      'S',
      'projectedDrift',
      'projectionRemainder',
    ] as const),
    ...(['symplecticDefect', 'C_0', 'C_2', 'C_L', 'C_J', 'C_2st', 'C_Nτ', 'Chat', 'blowUpTime'] as const),
  ],
  fieldCount: 5,
};

export const FORMULA_NAMES = Object.keys(REGISTRY) as FormulaName[];

/** The paper's texts. A check takes them from its context, or an amendment would escape it. */
export const FORMULAS = FORMULARY.texts;

export function roleOf(name: FormulaName): general.Role {
  return FORMULARY.roles[name];
}

// With these the compiler refuses an id that the paper lacks.
export const inline = general.inline<FormulaName>;
export const display = general.display<FormulaName>;
export const formulasIn = general.formulasIn<FormulaName>;
export const withTex = general.withTex<FormulaName>;
