import type { Edition } from '#spec/schemas/edition';
import { type Formulary, formulasIn } from '#spec/formula';
import type { DisplayedEquation, Statement } from '#spec/statement';
import type { Retirement } from './baseline/retired.js';
import type { Catalogue } from './catalogue.js';
import type { Check } from './check.js';
import type { Settings } from './settings.js';

/** Everything that wavecheck knows about one paper. Its checks are run in a `Context`. */
export interface Paper<Context = never> {
  readonly title: string;
  readonly authors: string;
  /** The equation that the paper is about, as a sentence names it: "the heat equation". */
  readonly equation: string;
  readonly formulary: Formulary;
  /** In the paper's order. */
  readonly statements: readonly Statement[];
  readonly checks: Catalogue<Context>;
  /** What the hypotheses of its statements and the `needs` of its checks refer to. */
  readonly conditions?: Conditions;
  /** Its displayed equations, in order, for the page that shows which checks cover them. */
  readonly coverage?: readonly DisplayedEquation[];
  /** Sentences that say what its proofs in Coq take on trust, and what they do not attempt. */
  readonly coq?: { readonly stillTrusted: readonly string[]; readonly outOfReach: readonly string[] };
  /** The files in which earlier runs of `wavecheck faults` and `wavecheck faults --claims` are recorded. */
  readonly recorded?: { readonly faults: string; readonly claims: string };
  /** What a revision is compared with: the file with the record of its manuscript, and how that is read. */
  readonly manuscript?: { readonly record: string; readonly edition: Edition };
  /** Checks and quantities that older baselines hold, and that are no longer measured. */
  readonly retired?: readonly Retirement[];
}

export interface CheckOfPaper<Context> extends Check<Context> {
  /** If one of these conditions fails, the check is not applicable, and the statement rests on its other checks. */
  readonly needs?: readonly string[];
  /** Formulas that it reads besides those that its claim shows, such as a definition. */
  readonly reads?: readonly string[];
}

/** The ids of the formulas that a check reads: it may read no others, and has to read all of these. */
export function formulasOf({ claim, reads = [] }: CheckOfPaper<never>): string[] {
  return [...new Set([...formulasIn(claim), ...reads])];
}

export type MethodAndProblem = Pick<Settings, 'tableau' | 'problem'>;

/** Properties of a run's method and problem, by name. `otherwise` tells the user what is the case if one fails. */
export type Conditions<Name extends string = string> = Readonly<
  Record<Name, { readonly holds: (run: MethodAndProblem) => boolean; readonly otherwise: string }>
>;

/** Says which of the named conditions fail, or gives undefined if all hold. */
export function whyUnmet(
  names: readonly string[],
  run: MethodAndProblem,
  conditions: Conditions = {},
): string | undefined {
  const reasons = names.flatMap((name) => {
    if (!Object.hasOwn(conditions, name)) throw new Error(`The paper defines no condition "${name}".`);
    return conditions[name].holds(run) ? [] : [conditions[name].otherwise];
  });
  return reasons.join('; ') || undefined;
}
