// A TeX file to its pieces of mathematics, each with its place and its numbers.
import { createHash } from 'node:crypto';
import { Counters } from './counters.js';
import { Folder } from './folder.js';
import { Expander, withParameters, type Macros } from './macros.js';
import { normalised, type MathToken } from './normalise.js';
import { punctuated } from './statements.js';
import { faultAt, Stream, textOf, tokensOf, type Place, type Token } from './tokens.js';

/** A line of a display that can have a number of its own. Other mathematics has one row. */
export interface Row {
  /** Without its brackets: "2.12". */
  readonly number?: string;
  readonly labels: readonly string[];
}

/** One display, or one formula in running text. */
export interface Mathematics extends Place {
  readonly lastLine: number;
  readonly displayed: boolean;
  /** Such as "2.1". It is empty before the first section. */
  readonly section: string;
  /** Such as "Theorem 2.1", "proof of Lemma 3" or "abstract". */
  readonly within?: string;
  /** Its first number, as "(2.12)", or else what it stands in. */
  readonly place: string;
  readonly rows: readonly Row[];
  readonly numbers: readonly string[];
  /** Those of its rows, and that of a `subequations` around it. */
  readonly labels: readonly string[];
  readonly written: string;
  /** Without typesetting. A comma separates two formulas. */
  readonly tokens: readonly MathToken[];
  readonly fingerprint: string;
}

export interface Label extends Place {
  readonly name: string;
  /** What \ref prints, for an equation. */
  readonly number?: string;
  readonly onUnnumberedDisplay?: boolean;
}

export interface Manuscript {
  /** The name of the main file. Every `file` is a path from its folder. */
  readonly file: string;
  readonly texts: ReadonlyMap<string, string>;
  readonly mathematics: readonly Mathematics[];
  readonly labels: readonly Label[];
  readonly references: readonly (Place & { readonly label: string })[];
  /** Equation numbers that were typed, as "(3.9)" is, and so do not follow their equation. */
  readonly typedNumbers: readonly (Place & { readonly number: string })[];
  readonly macros: Macros;
}

const DISPLAY =
  /^(equation|align|alignat|flalign|gather|multline|eqnarray|IEEEeqnarray|dmath|displaymath)\*?$/;
const ROWS_ARE_NUMBERED = /align|gather|eqnarray/;
const REFERENCE = /^\\((eq|page|auto|name|v|c|C|labelc)?ref)$/;
const TYPED_NUMBER = /\(((?:\d{1,2}|[A-Z])\.\d{1,3}[a-z]?|\d{1,3}[a-z]?)\)$/;
const CLASS_THEOREMS = /^(theorem|lemma|proposition|corollary|definition|remark|assumption|example)$/;

/** ‖u‖ may be typed with two bars. */
export function fingerprintOf(tokens: readonly Token[]): string {
  const texts = tokens.map(({ text }) => (text === '\\|' ? '| |' : text));
  return createHash('sha256').update(texts.join(' ')).digest('hex').slice(0, 10);
}

/** The tokens of a formula that was typed outside the manuscript. */
export function mathTokens(tex: string, file: string, macros: Macros = new Map()): MathToken[] {
  return punctuated(normalised(new Expander(new Map(macros)).expanded(withParameters(tokensOf(tex, file)))));
}

class Scanner {
  readonly mathematics: Mathematics[] = [];
  readonly labels: Label[] = [];
  readonly references: (Place & { label: string })[] = [];
  readonly typedNumbers: (Place & { number: string })[] = [];
  readonly tex: Expander;
  private readonly counters: Counters;
  private readonly theorems = new Map<string, { title: string; counter: string | undefined }>();
  private readonly enclosing: { name: string; title: string }[] = [];
  /** The theorem that each label names. */
  private readonly titles = new Map<string, string>();
  private lastTheorem = '';
  private section = '';
  private topLevel = 'section';
  private recentProse = '';
  private subequations: { number: string; count: number; labels: string[] } | undefined;

  constructor(private readonly folder: Folder) {
    this.tex = new Expander(new Map(), folder);
    this.counters = new Counters(this.tex);
    this.tex.open(folder.main);
    for (let token = this.tex.next(); token && token.text !== '\\end{document}'; token = this.tex.next())
      this.read(token);
  }

  private read(token: Token): void {
    const { tex } = this;
    const { text, file, line } = token;
    const [, edge, environment = ''] = /^\\(begin|end)\{(.*)\}$/.exec(text) ?? [];
    this.recentProse = (this.recentProse + text).slice(-12);
    if (text === '$' && tex.peek()?.text === '$') this.collect(token, tex.take() && '$', 'displaymath');
    else if (text === '$') this.collect(token, '$');
    else if (text === '\\(') this.collect(token, '\\)');
    else if (text === '\\[') this.collect(token, '\\]', 'displaymath');
    else if (text === '\\ensuremath') this.record(token, tex.expanded(tex.argument()));
    else if (text === '\\begin{math}') this.collect(token, '\\end{math}');
    else if (edge === 'begin' && DISPLAY.test(environment))
      this.collect(token, `\\end{${environment}}`, environment);
    else if (edge === 'begin') this.begin(environment);
    else if (edge === 'end') this.end(environment);
    else if (text === ')') {
      const number = TYPED_NUMBER.exec(this.recentProse)?.[1];
      if (number) this.typedNumbers.push({ file, line, number });
    } else if (text === '\\label') {
      const name = this.labelName(tex);
      const group = this.subequations;
      group?.labels.push(name);
      this.titles.set(name, this.enclosing.at(-1)?.title ?? '');
      this.labels.push({ file, line, name, ...(group && { number: group.number }) });
    } else if (REFERENCE.test(text)) this.refer(token, tex);
    else if (text.length > 1) this.count(text.slice(1));
  }

  private labelName(stream: Stream): string {
    stream.optional();
    return textOf(this.tex.expanded(stream.argument()));
  }

  private refer({ text, file, line }: Token, stream: Stream): void {
    stream.accept('*');
    const names = this.labelName(stream);
    for (const label of /cref/i.test(text) ? names.split(/\s*,\s*/) : [names])
      this.references.push({ file, line, label });
  }

  /** The commands that change a number. */
  private count(command: string): void {
    const { tex, counters } = this;
    const optional = (): string | undefined => textOf(tex.optional() ?? []) || undefined;
    if (/^(chapter|(sub){0,2}section)$/.test(command)) {
      if (!tex.accept('*')) this.section = counters.step(command);
    } else if (command === 'documentclass') {
      optional();
      const name = tex.name();
      if (name.startsWith('siam')) counters.declare('equation', 'section');
      if (!/^(book|report|memoir|scrbook|scrreprt)$/.test(name)) return;
      this.topLevel = 'chapter';
      for (const counter of ['section', 'equation']) counters.declare(counter, 'chapter');
    } else if (command === 'appendix') {
      counters.values.set(this.topLevel, 0);
      tex.set(`\\the${this.topLevel}`, `\\Alph{${this.topLevel}}`);
    } else if (command === 'numberwithin' || command === 'counterwithin') {
      if (tex.accept('*')) counters.resetWith(tex.name(), tex.name());
      else counters.declare(tex.name(), tex.name());
    } else if (command === '@addtoreset') counters.resetWith(tex.name(), tex.name());
    else if (command === 'newcounter') counters.declare(tex.name(), optional());
    else if (/^(ref)?stepcounter$/.test(command)) counters.step(tex.name());
    else if (command === 'setcounter' || command === 'addtocounter') {
      const [name, given] = [tex.name(), tex.name()];
      const value = counters.values.get(/^\\value\{(.*)\}$/.exec(given)?.[1] ?? '') ?? (Number(given) || 0);
      counters.values.set(name, value + (command === 'setcounter' ? 0 : (counters.values.get(name) ?? 0)));
    } else if (command === 'newtheorem') {
      const [starred, name, shared, title] = [tex.accept('*'), tex.name(), optional(), tex.name()];
      if (!shared) counters.declare(name, optional());
      this.theorems.set(name, {
        title: title.replace(/\\(bf|sc|it)|[{}]/g, ''),
        counter: starred ? undefined : (shared ?? name),
      });
    }
  }

  private begin(name: string): void {
    if (CLASS_THEOREMS.test(name) && !this.theorems.has(name)) {
      this.counters.declare(name);
      this.theorems.set(name, { title: name.replace(/./, (letter) => letter.toUpperCase()), counter: name });
    }
    const theorem = this.theorems.get(name);
    if (theorem) {
      this.lastTheorem =
        `${theorem.title} ${theorem.counter ? this.counters.step(theorem.counter) : ''}`.trim();
      this.enclosing.push({ name, title: this.lastTheorem });
    } else if (name === 'proof') {
      const heading = this.tex.optional() ?? [];
      const proved = this.titles.get(/ref\{(.*?)\}/.exec(textOf(heading))?.[1] ?? '') || this.lastTheorem;
      this.tex.putBack(heading);
      this.enclosing.push({ name, title: proved ? `proof of ${proved}` : 'proof' });
    } else if (name === 'abstract') this.enclosing.push({ name, title: name });
    else if (name === 'appendices') this.count('appendix');
    else if (name === 'subequations')
      this.subequations = { number: this.counters.step('equation'), count: 0, labels: [] };
  }

  private end(name: string): void {
    if (this.enclosing.at(-1)?.name === name) this.enclosing.pop();
    if (name === 'subequations') this.subequations = undefined;
  }

  private collect(opening: Token, closing: string | undefined, display?: string): void {
    const { tex } = this;
    if (/alignat|IEEE/.test(display ?? '')) tex.argument();
    tex.inMathematics = true;
    const body: Token[] = [];
    for (let depth = 0, token = tex.next(); depth > 0 || token?.text !== closing; token = tex.next()) {
      if (!token) throw faultAt(opening, `the mathematics that begins here is never closed by ${closing}.`);
      depth += Number(token.text === '{') - Number(token.text === '}');
      body.push(token);
    }
    if (display && closing === '$') tex.accept('$');
    tex.inMathematics = false;
    this.record(opening, body, display);
  }

  private nextNumber(): string {
    const group = this.subequations;
    return group ? group.number + String.fromCharCode(97 + group.count++) : this.counters.step('equation');
  }

  /** The rows of a display, and its tokens with the row of each. */
  private numbered(body: readonly Token[], display = ''): { rows: Row[]; tokens: MathToken[] } {
    const rows: Row[] = [];
    const tokens: MathToken[] = [];
    const hasNumbers = !/^$|\*|displaymath/.test(display);
    const stream = new Stream(body);
    let [depth, suppressed] = [0, false];
    let tag: string | undefined;
    // A label in a row without a number waits for the next number, as it does in LaTeX.
    let waiting: Label[] = [];
    const endRow = (isLast: boolean): void => {
      const number = tag ?? (hasNumbers && !suppressed ? this.nextNumber() : undefined);
      const settled = number !== undefined || isLast || !hasNumbers ? waiting : [];
      const standing = number === undefined ? { onUnnumberedDisplay: display !== '' } : { number };
      for (const label of settled) this.labels.push({ ...label, ...standing });
      rows.push({ labels: settled.map(({ name }) => name), ...(number !== undefined && { number }) });
      [waiting, tag, suppressed] = [settled === waiting ? [] : waiting, undefined, false];
    };
    for (let token = stream.take(); token; token = stream.take()) {
      const { text, file, line } = token;
      if (text === '\\label') waiting.push({ file, line, name: this.labelName(stream) });
      else if (text === '\\notag' || text === '\\nonumber') suppressed = true;
      else if (REFERENCE.test(text)) this.refer(token, stream);
      else if (/^\\(ref)?stepcounter$/.test(text)) this.counters.step(stream.name());
      else if (text === '\\tag') {
        stream.accept('*');
        tag = this.counters.printed(stream.argument());
      } else if (text === '\\eqno') {
        stream.until('(');
        tag = this.counters.printed(stream.until(')'));
      } else tokens.push({ ...token, row: rows.length });
      depth += Number(/^(\{|\\begin\{.*)$/.test(text)) - Number(/^(\}|\\end\{.*)$/.test(text));
      if (text === '\\\\' && depth === 0 && ROWS_ARE_NUMBERED.test(display)) endRow(false);
    }
    endRow(true);
    return { rows, tokens };
  }

  private record({ file, line, from }: Token, body: readonly Token[], display?: string): void {
    const { rows, tokens: typeset } = this.numbered(body, display);
    const tokens = punctuated(normalised(typeset));
    const typed = display ? undefined : /^\((\d{1,2}\.\d{1,3}[a-z]?)\)$/.exec(textOf(tokens))?.[1];
    if (typed) this.typedNumbers.push({ file, line, number: typed });
    if (typed || (tokens.length === 0 && !display)) return;
    const closing = this.tex.last?.file === file ? this.tex.last : undefined;
    const numbers = rows.flatMap(({ number }) => number ?? []);
    const within = this.enclosing.at(-1)?.title;
    const surroundings = within ?? (this.section ? `Section ${this.section}` : 'front matter');
    this.mathematics.push({
      file,
      line,
      lastLine: closing?.line ?? line,
      displayed: display !== undefined,
      section: this.section,
      ...(within && { within }),
      place: numbers.length > 0 ? `(${numbers[0]})` : surroundings,
      rows,
      numbers,
      labels: [...((display && this.subequations?.labels) || []), ...rows.flatMap(({ labels }) => labels)],
      written: (closing && this.folder.texts.get(file)?.slice(from, closing.to)) || textOf(body),
      tokens,
      fingerprint: fingerprintOf(tokens),
    });
  }
}

/** Throws an `InputError`, with the line, for TeX that cannot be followed. */
export function readManuscript(file: string): Manuscript {
  const folder = new Folder(file);
  const { mathematics, labels, references, typedNumbers, tex } = new Scanner(folder);
  return {
    file: folder.main,
    texts: folder.texts,
    mathematics,
    labels,
    references,
    typedNumbers,
    macros: tex.macros,
  };
}
