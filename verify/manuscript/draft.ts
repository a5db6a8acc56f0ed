// A first claims file for a manuscript. Here alone we guess, at what each name is, and the file says so.
import { readClaimsFile } from '#claims/file';
import { InputError } from '#errors';
import { Citations, hasOurLambda, labelled } from './citations.js';
import type { Manuscript } from './manuscript.js';
import type { MathToken } from './normalise.js';
import { Cursor, texOf } from './reading/cursor.js';
import { readFormulas } from './reading/formulas.js';
import { plainName, stemAt, subscriptOf, type Kind } from './reading/names.js';
import { splitAt } from './statements.js';
import { placeText, type Place } from './tokens.js';

type Role = 'define' | 'equations' | 'claims';

export interface DraftedFormula extends Place {
  /** A definition in running text has none. */
  readonly label?: string;
  /** As the claims file has it. */
  readonly entry: string;
  role?: Role;
  /** In our language. */
  text?: string;
  /** Why it is left out. */
  reason?: string;
}

export interface Draft {
  readonly yaml: string;
  readonly names: Record<string, Kind>;
  readonly formulas: readonly DraftedFormula[];
}

interface Candidate {
  readonly formula: DraftedFormula;
  readonly tokens: readonly MathToken[];
}

const IN_TIME = /_x*t|\bdt\(/;
const HEADING = `# A draft. The kind of each name is a guess from its use, and a wrong guess can refute a true claim.
# Compare the names with the paper, move hypotheses to "assume", and then run wavecheck check on this file.`;

const isComma = (text: string): boolean => text === ',';

/** The name that a formula such as m = u − u_xx or c := 2 defines. */
function nameDefinedBy(tokens: readonly MathToken[]): string | undefined {
  if (!/^[^=(]*(:=|=.*(\\partial_x|_\{?x))/.test(texOf(tokens)) || /_\{?x*t|dt/.test(texOf(tokens)))
    return undefined;
  const cursor = new Cursor(tokens, tokens[0]);
  const [stem, subscript] = [stemAt(cursor), subscriptOf(cursor.script('_') ?? [])];
  if (!stem || subscript === undefined || /x$/.test(subscript) || !/^:?=$/.test(cursor.next))
    return undefined;
  return subscript ? `${stem}_${subscript}` : stem;
}

/** What the way in which it is written says of each letter. The rest are taken for constants. */
function kindsByUse(all: readonly Candidate[]): Map<string, Kind> {
  const texts = all.map(({ tokens }) => tokens.map(({ text }) => plainName(text) || text).join(' '));
  const letter = String.raw`(?<!\S)(\p{L})(?!\S)`;
  const uses: [Kind, string][] = [
    [
      'function',
      String.raw`${letter} (?:_ \{ x|\( (?:t , )?x|(?:circ )?d [WB] )|partial (?:_ \{ (?:x )+\} )?(?:\^ \{ \d \} )?${letter}`,
    ],
    [
      'field',
      String.raw`${letter} _ \{ (?:x )*t|partial _ \{ t \} (?:\( )?${letter}|(?:^|, )d (?:\( )?${letter}|(?:d|partial) ${letter} \} \{ (?:d|partial) t`,
    ],
    ['ito', String.raw`(?:d|dot \{) ([WB])(?!\S)`],
    ['stratonovich', String.raw`circ (?:d|dot \{) ([WB])(?!\S)`],
  ];
  const kinds = new Map<string, Kind>();
  for (const [kind, pattern] of uses)
    for (const found of texts.join(' , ').matchAll(new RegExp(pattern, 'gu')))
      kinds.set(found.slice(1).join(''), kind);
  for (const reserved of ['x', 't', 'd', 'Λ']) kinds.delete(reserved);
  return kinds;
}

class Drafter {
  readonly names = new Map<string, Kind>();
  readonly formulas: DraftedFormula[] = [];
  private readonly labelled: Candidate[];
  private readonly definitions = new Map<string, Candidate>();
  private readonly kinds: Map<string, Kind>;
  private readonly given = new Map<string, Kind>();

  constructor(manuscript: Manuscript) {
    const byLabel = new Map<string, Candidate>();
    const loose: Candidate[] = [];
    for (const piece of manuscript.mathematics) {
      const { file, line } = piece;
      for (const label of piece.labels) {
        const earlier = byLabel.get(label);
        const own = labelled(piece, label);
        const tokens = earlier && own[0] ? [...earlier.tokens, { ...own[0], text: ',' }, ...own] : own;
        byLabel.set(label, {
          formula: earlier?.formula ?? { file, line, label, entry: `\\eqref{${label}}` },
          tokens,
        });
      }
      for (const tokens of piece.labels.length > 0 ? [] : splitAt(piece.tokens, isComma))
        loose.push({ formula: { file, line, entry: `$${texOf(tokens)}$` }, tokens });
    }
    this.labelled = [...byLabel.values()];
    this.kinds = kindsByUse(this.labelled);
    for (const candidate of [...this.labelled, ...loose]) {
      const name = splitAt(candidate.tokens, isComma).length === 1 && nameDefinedBy(candidate.tokens);
      if (name && name !== 'Λ' && !this.definitions.has(name)) this.definitions.set(name, candidate);
    }
    for (const [name, kind] of this.kinds)
      if (kind === 'ito' || kind === 'stratonovich') this.given.set(name, kind);
    if (hasOurLambda(manuscript)) this.given.set('Λ', 'operator');
    for (const candidate of this.labelled) this.add(candidate);
  }

  /** Reads a formula, and before it the definitions that it needs. */
  private add(candidate: Candidate): void {
    const { formula, tokens } = candidate;
    if (formula.role ?? formula.reason) return;
    const used = new Map<string, Kind>();
    const undeclared = (name: string): Kind | undefined =>
      /^([ΛΔxtdijn]|b[bf].*)$/.test(name) ? undefined : used.set(name, this.kindOf(name)).get(name);
    const defined = nameDefinedBy(tokens);
    formula.role = defined && this.definitions.get(defined) === candidate ? 'define' : 'claims';
    try {
      const { formulas } = readFormulas(
        tokens,
        formula,
        { names: this.given, notation: [], undeclared },
        true,
      );
      formula.text = formulas.join(' and ');
      for (const [name, definition] of this.definitions) if (used.has(name)) this.add(definition);
      const missing = [...used.keys()].find((name) => this.definitions.get(name)?.formula.reason);
      if (missing) throw new InputError(`it needs the definition of ${missing}.`);
      if (!formulas.every((text) => /[=<>]/.test(text))) throw new InputError('it states no relation.');
      if (/\bconst(ant)?\b/i.test(formula.text))
        throw new InputError('"const" is no number that can be tried. Claim that the time derivative is 0.');
      if (/\[|sum\(|\^\(?k\b/.test(formula.text))
        throw new InputError('it seems to have vectors or indices, which a claims file has not.');
      if (formula.role === 'define' && /=.*=/.test(formula.text))
        throw new InputError('a definition has only one "=".');
      if (formula.role === 'claims') this.place(formula, formulas, used);
      for (const [name, kind] of used) if (!this.names.has(name)) this.names.set(name, kind);
      for (const [name, kind] of this.given)
        if (formula.text.includes(`${name}_t`)) this.names.set(name, kind);
    } catch (error) {
      leaveOut(formula, error);
    }
    this.formulas.push(formula);
  }

  private kindOf(name: string): Kind {
    return (
      this.names.get(name) ?? (this.definitions.has(name) ? 'defined' : (this.kinds.get(name) ?? 'constant'))
    );
  }

  /** The first evolution equation is the model. A later one in its fields is a claim about it. */
  private place(formula: DraftedFormula, texts: readonly string[], used: Map<string, Kind>): void {
    const hasModel = this.formulas.some(({ role }) => role === 'equations');
    const inTime = texts.some((text) => IN_TIME.test(text));
    const isEvolution = (text: string): boolean =>
      IN_TIME.test(text.split('=')[0]) && !/integral|norm|E\(|[<>]|=.*=/.test(text);
    if (!hasModel && texts.every(isEvolution)) {
      formula.role = 'equations';
      // Where m is defined from u, an equation for m is one for u.
      const varying = [...new Map([...this.names, ...used])].filter(
        ([, kind]) => kind === 'field' || kind === 'function',
      );
      const fields = varying.sort(([, a], [, b]) => a.localeCompare(b)).slice(0, texts.length);
      for (const [name, kind] of varying) if (kind === 'field') this.names.set(name, 'function');
      for (const [name] of fields) this.names.set(name, 'field');
      return;
    }
    const stranger = [...used].find(([name, kind]) => kind === 'field' && !this.names.has(name));
    if (inTime && !hasModel)
      throw new InputError('it has a time derivative, and no equation stands before it.');
    if (stranger && hasModel) throw new InputError(`the equations say nothing of ${stranger[0]}.`);
  }
}

function leaveOut(formula: DraftedFormula, error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  formula.role = undefined;
  formula.reason = error.message.replace(/^(draft: )?(.*?, line \d+: )?/, '');
}

const comment = (text: string): string => `  # ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`;
const scalar = (text: string): string =>
  /^[\p{L}\\.][\p{L}\d\\{}:./_-]*(?<!:)$/u.test(text) ? text : JSON.stringify(text);

/** As [u, v] or { α: real }. */
function inOneLine(value: string | string[] | Record<string, string>): string {
  if (typeof value === 'string') return scalar(value);
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  return `{${Object.entries(value)
    .map(([name, kind]) => ` ${name}: ${kind}`)
    .join(',')} }`;
}

function entryLines({ label, entry, role, text, reason, ...place }: DraftedFormula): string[] {
  const line = `${role === 'define' || role === 'equations' || !label ? '-' : `${scalar(label)}:`} ${scalar(entry)}`;
  return reason
    ? [comment(`${placeText(place)}: ${reason}`), comment(line)]
    : [comment(text ?? ''), `  ${line}`];
}

/** `path` leads from the folder of the draft to the manuscript. */
export function draftOf(manuscript: Manuscript, path: string): Draft {
  const { names, formulas } = new Drafter(manuscript);
  const having = (...kinds: Kind[]): [string, Kind][] =>
    [...names].filter(([, kind]) => kinds.includes(kind));
  if (having('field').length === 0) for (const [name] of having('function')) names.set(name, 'field');
  const declarations = {
    manuscript: path,
    fields: having('field').map(([name]) => name),
    functions: having('function').map(([name]) => name),
    parameters: Object.fromEntries(having('constant').map(([name]) => [name, 'real'])),
    noise: Object.fromEntries(having('ito', 'stratonovich')),
  };
  // Each entry is read once more as `check` will read it, with the names as they are declared.
  const citations = new Citations(readClaimsFile(declarations), manuscript);
  const sections = (['define', 'equations', 'claims'] as const).flatMap((role) => {
    for (const formula of formulas.filter((it) => it.role === role)) {
      try {
        const entries = citations.read(
          { text: formula.entry, place: 'draft' },
          role === 'claims' ? undefined : role,
        );
        formula.text = entries.map(({ text }) => text).join(' and ');
      } catch (error) {
        leaveOut(formula, error);
      }
    }
    return [`${role}:`, ...formulas.filter((it) => (it.role ?? 'claims') === role).flatMap(entryLines)];
  });
  const head = Object.entries(declarations).map(([key, value]) => `${key}: ${inOneLine(value)}`);
  const yaml = [HEADING, ...head, ...sections, ''].join('\n');
  return { yaml, names: Object.fromEntries(names), formulas };
}
