/** A definition gives a symbol its value. A hypothesis is assumed. The other two are what the paper claims. */
export type Role = 'identity' | 'inequality' | 'definition' | 'hypothesis';

export interface Formula {
  readonly text: string;
  readonly role: Role;
}

export const identity = (text: string): Formula => ({ text, role: 'identity' });
export const inequality = (text: string): Formula => ({ text, role: 'inequality' });
export const definition = (text: string): Formula => ({ text, role: 'definition' });
export const hypothesis = (text: string): Formula => ({ text, role: 'hypothesis' });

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
  /** Its own symbols and functions, beside those of the language. */
  readonly notation?: Notation;
  /** Symbols that depend on neither x, t nor the state. A stem such as a stands for all its indexed forms. */
  readonly constants?: readonly string[];
  /** Fields that do not depend on the state, which is what makes a noise additive. */
  readonly noiseFields?: readonly string[];
  /** Definitions that an amendment may use anywhere. The id of each is its symbol. */
  readonly abbreviations?: readonly Name[];
  /** How far an index runs in a proof about a system of fields. */
  readonly fieldCount?: number;
}

export function textsAndRoles<Name extends string>(
  formulas: Readonly<Record<Name, Formula>>,
): Pick<Formulary<Name>, 'texts' | 'roles'> {
  const each = <Key extends keyof Formula>(key: Key): Record<Name, Formula[Key]> =>
    Object.fromEntries(
      Object.entries<Formula>(formulas).map(([name, formula]) => [name, formula[key]]),
    ) as Record<Name, Formula[Key]>;
  return { texts: each('text'), roles: each('role') };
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
