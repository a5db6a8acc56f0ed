import { type DisplayedEquation, OUTSIDE_THE_PAPER } from './statement.js';

/** A definition gives a symbol its value. A hypothesis is assumed. The other two are what the paper claims. */
export type Role = 'identity' | 'inequality' | 'definition' | 'hypothesis';

/**
 * A formula is the paper's if it has the same symbols up to notation, as the report's page of formulas explains.
 * Only such a formula can stand for the paper's in a revised manuscript.
 */
export type Origin = 'paper' | 'altered' | 'ours';

export interface Source {
  /** An equation number such as "(2.12)", or a passage such as "proof of Theorem 2.1". */
  readonly place: string;
  readonly origin: Origin;
  /** Plain text: how an altered formula differs from the paper's, and why. */
  readonly reason?: string;
}

export interface Formula extends Partial<Source> {
  readonly text: string;
  readonly role: Role;
}

export const identity = (text: string): Formula => ({ text, role: 'identity' });
export const inequality = (text: string): Formula => ({ text, role: 'inequality' });
export const definition = (text: string): Formula => ({ text, role: 'definition' });
export const hypothesis = (text: string): Formula => ({ text, role: 'hypothesis' });

export const ours = (formula: Formula): Formula => ({ ...formula, origin: 'ours' });
export const altered = (formula: Formula, reason: string): Formula => ({
  ...formula,
  origin: 'altered',
  reason,
});

/** The formulas of one passage. They are the paper's unless they are marked, and ours stand with the passage that they serve. */
export function standingIn<Name extends string>(
  place: string,
  formulas: Record<Name, Formula>,
): Record<Name, Formula> {
  return each(formulas, (formula) => ({ place, origin: 'paper', ...formula }));
}

function each<Name extends string, Value>(
  formulas: Readonly<Record<Name, Formula>>,
  take: (formula: Formula) => Value,
): Record<Name, Value> {
  const entries = Object.entries<Formula>(formulas).map(([name, formula]) => [name, take(formula)]);
  return Object.fromEntries(entries) as Record<Name, Value>;
}

/**
 * The TeX of symbols and functions. A function's key ends in "()". In its TeX, #1 is the first argument as it stands,
 * #[1] has brackets if it is a sum, and #(1) has them unless it is a single symbol or call.
 */
export type Notation = Readonly<Record<string, string>>;

/** A text for each formula: the paper's, or an amended one. */
export type Texts<Name extends string = string> = Readonly<Record<Name, string>>;

/** A paper's formulas by their ids, and what its symbols are. */
export interface Formulary<Name extends string = string> {
  readonly texts: Texts<Name>;
  readonly roles: Readonly<Record<Name, Role>>;
  /** The passage and the origin of each. `sourceOf` adds the equation numbers. */
  readonly passages?: Readonly<Record<Name, Partial<Source>>>;
  /** Its own symbols and functions, beside those of the language. */
  readonly notation?: Notation;
  /** Symbols that depend on neither x, t nor the state. A stem such as a stands for all its indexed forms. */
  readonly constants?: readonly string[];
  /** Fields that do not depend on the state, which is what makes a noise additive. */
  readonly noiseFields?: readonly string[];
  /** Definitions that an amendment may use anywhere. They are listed by their ids, and `pressure`, for one, defines A. */
  readonly abbreviations?: readonly Name[];
  /** How far an index runs in a proof about a system of fields. */
  readonly fieldCount?: number;
}

export function textsAndRoles<Name extends string>(
  formulas: Readonly<Record<Name, Formula>>,
): Pick<Formulary<Name>, 'texts' | 'roles' | 'passages'> {
  return {
    texts: each(formulas, ({ text }) => text),
    roles: each(formulas, ({ role }) => role),
    passages: formulas,
  };
}

export const isEquationNumber = (place: string): boolean => place.startsWith('(');

/** A formula has the number of the first display that shows it, if that has one. A formula of no passage is ours. */
export function sourceOf(
  name: string,
  { passages }: Formulary,
  displays: readonly DisplayedEquation[] = [],
): Source {
  const { place = OUTSIDE_THE_PAPER, origin = 'ours', reason } = passages?.[name] ?? {};
  const shownAt = displays.find(({ formulas }) => formulas.includes(name))?.place ?? '';
  return { place: isEquationNumber(shownAt) ? shownAt : place, origin, ...(reason && { reason }) };
}

// Prose holds the ids of its formulas. They are typeset when it is known which texts the run judged.
const MENTION = /⟦([^⟧]*)⟧/g;

/** A formula within a line of prose. */
export function inline<Name extends string>(name: Name): string {
  return `$⟦${name}⟧$`;
}

/** Formulas set off from prose, one to a line. */
export function display<Name extends string>(...names: Name[]): string {
  return `$$⟦${names.join()}⟧$$`;
}

export function formulasIn<Name extends string>(prose: string): Name[] {
  return [...prose.matchAll(MENTION)].flatMap(([, names]) => names.split(',') as Name[]);
}

export function withTex<Name extends string>(prose: string, texOf: (names: Name[]) => string): string {
  return prose.replace(MENTION, (mention) => texOf(formulasIn(mention)));
}
