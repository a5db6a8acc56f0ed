// Expands the authors' macros, follows \input, and leaves out what a conditional hides. Nothing is run.
import type { Folder } from './folder.js';
import { faultAt, Stream, textOf, tokensOf, wordSet, type Token } from './tokens.js';

interface Expanded extends Token {
  /** The number of macros through which it came. */
  readonly depth?: number;
  /** It has LaTeX's meaning, as \let saved it, whatever was defined since. */
  readonly builtIn?: boolean;
}

interface Macro {
  /** As in \def: "#1" takes an argument, and any other token has to stand in the call. */
  readonly parameters: readonly string[];
  /** The first argument, where the call has none in square brackets. */
  readonly preset?: readonly Token[] | undefined;
  readonly body: readonly Expanded[];
  /** It may be called with a star and a size, as a paired delimiter of mathtools may. */
  readonly sized?: boolean;
}

export type Macros = Map<string, Macro>;

const DEEPEST = 100;
const MOST_TOKENS = 6e6;
const END_OF_FILE = 'end of file';

/** A new definition of one of these changes its look, and not what it means to us. */
const STRUCTURAL = wordSet(String.raw`\begin \end \label \ref \eqref \tag \chapter \section \subsection
  \subsubsection \appendix \input \[ \] \( \) \\ \left \right \par \proof \endproof \equation \endequation`);
const CONDITIONALS = wordSet(String.raw`\if \ifx \ifnum \ifdim \ifodd \ifcase \ifcat \ifdefined \ifcsname
  \ifmmode \ifvmode \ifhmode \ifinner \ifvoid \ifpdf \ifxetex \ifluatex \iftrue \iffalse`);

const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => `#${index + 1}`);

/** Joins each # to the token that follows it. */
export function withParameters(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  const stream = new Stream(tokens);
  for (let token = stream.take(); token; token = stream.take()) {
    const next = token.text === '#' ? stream.take()?.text : undefined;
    joined.push(next && next !== '#' ? { ...token, text: `#${next}` } : token);
  }
  return joined;
}

export class Expander extends Stream<Expanded> {
  inMathematics = false;
  private produced = 0;
  private readonly openFiles: string[] = [];
  /** For each open conditional, whether we know which branch TeX takes. If not, both are read. */
  private readonly conditionals: boolean[] = [];

  constructor(
    readonly macros: Macros = new Map(),
    private readonly folder?: Folder,
  ) {
    super();
  }

  /** The next token that is not the authors' own. */
  next(): Token | undefined {
    for (let token = this.take(); token; token = this.take()) {
      const macro = token.builtIn ? undefined : this.macros.get(token.text);
      if (macro) this.call(token, macro);
      else if (token.text.length === 1 || !this.obey(token)) return token;
    }
    return undefined;
  }

  /** These tokens, expanded on their own. */
  expanded(tokens: readonly Token[]): Token[] {
    const inner = new Expander(this.macros);
    inner.inMathematics = true;
    inner.produced = this.produced;
    inner.putBack(tokens);
    const result: Token[] = [];
    for (let token = inner.next(); token; token = inner.next()) result.push(token);
    this.produced = inner.produced;
    return result;
  }

  set(name: string, tex: string): void {
    this.macros.set(name, { parameters: [], body: tokensOf(`${tex}%`, name) });
  }

  open(file: string): void {
    const tokens = this.folder?.tokens(file) ?? [];
    const end = { text: END_OF_FILE, file, line: 1, from: 0, to: 0 };
    this.openFiles.push(file);
    this.insert([...tokens, end], end);
  }

  private insert(tokens: readonly Expanded[], cause: Token): void {
    // The 20 is the cost of a call or a file that gives nothing.
    this.produced += tokens.length + 20;
    if (this.produced > MOST_TOKENS) throw faultAt(cause, 'the macros and files expand beyond the limit.');
    this.putBack(tokens);
  }

  private call(name: Expanded, { parameters, preset, body, sized }: Macro): void {
    const depth = (name.depth ?? 0) + 1;
    if (depth > DEEPEST) throw faultAt(name, `the macro ${name.text} calls itself without end.`);
    if (sized && !this.accept('*')) this.optional();
    const values = new Map<string, readonly Token[]>();
    const stamped = (tokens: readonly Expanded[], to: number): Expanded[] =>
      tokens.map(({ text, builtIn = false }) => ({ ...name, text, builtIn, depth, to }));
    for (let index = 0; index < parameters.length; index++) {
      const [parameter = '', delimiter = '#'] = parameters.slice(index, index + 2);
      if (!parameter.startsWith('#')) this.accept(parameter);
      else if (index === 0 && preset) values.set(parameter, this.optional() ?? stamped(preset, name.to));
      else if (delimiter.startsWith('#')) values.set(parameter, this.argument());
      else values.set(parameters[index++] ?? '', this.until(delimiter));
    }
    const pieces = stamped(body, this.last?.to ?? name.to).map((token) => values.get(token.text) ?? [token]);
    for (const piece of pieces.reverse()) this.insert(piece, name);
  }

  private define(name: string, macro: Macro): void {
    if (name.startsWith('\\') && !STRUCTURAL.has(name))
      this.macros.set(name, { ...macro, body: withParameters(macro.body) });
  }

  /** What follows the name in \newcommand. */
  private definition(): Macro {
    const count = Math.min(9, Number(textOf(this.optional() ?? [])) || 0);
    return { parameters: numbered(count), preset: this.optional(), body: this.argument() };
  }

  private definedName(): string {
    this.accept('*');
    return this.name();
  }

  /** Whether the token is one of TeX's own commands, which has now had its effect. */
  private obey(token: Token): boolean {
    const like = (...texts: string[]): Token[] => texts.map((text) => ({ ...token, text }));
    const command = token.text.slice(1);
    if (/^((re)?newcommand|providecommand|DeclareRobustCommand)$/.test(command)) {
      const [name, macro] = [this.definedName(), this.definition()];
      if (command !== 'providecommand' || !this.macros.has(name)) this.define(name, macro);
    } else if (/^(New|Renew|Declare)DocumentCommand$/.test(command)) {
      const [name, signature, body] = [this.name(), this.name().replaceAll(' ', ''), this.argument()];
      if (/^m{0,9}$/.test(signature)) this.define(name, { parameters: numbered(signature.length), body });
    } else if (/^[gex]?def$/.test(command)) {
      const name = this.name();
      const parameters = withParameters(this.until('{')).map(({ text }) => text);
      const body = this.until('}');
      this.define(name, { parameters, body: /^[ex]/.test(command) ? this.expanded(body) : body });
    } else if (command === 'let') {
      const name = this.name();
      this.accept('=');
      this.accept(' ');
      const body = [{ ...(this.take() ?? token), builtIn: true }];
      this.define(name, this.macros.get(textOf(body)) ?? { parameters: [], body });
    } else if (command === 'DeclareMathOperator') {
      const name = this.definedName();
      this.define(name, {
        parameters: [],
        body: [...like('\\mathrm', '{'), ...this.argument(), ...like('}')],
      });
    } else if (command === 'DeclarePairedDelimiter') {
      const [name, left, right] = [this.name(), this.name(), this.name()];
      const body = like('\\left', left, '#1', '\\right', right);
      this.define(name, { parameters: ['#1'], body, sized: true });
    } else if (/^(re)?newenvironment$/.test(command)) {
      const name = this.definedName();
      this.define(`\\${name}`, this.definition());
      this.define(`\\end${name}`, { parameters: [], body: this.argument() });
    } else if (command === 'newif') {
      const name = this.name().slice(3);
      this.set(`\\if${name}`, '\\iffalse');
      for (const value of ['true', 'false']) this.set(`\\${name}${value}`, `\\let\\if${name}\\if${value}`);
    } else if (command === 'begin' || command === 'end') return this.environment(token);
    else if (/^(input|include|subfile|usepackage|RequirePackage)$/.test(command)) this.input(token);
    else if (command === 'endinput') while (this.peek() && this.peek()?.text !== END_OF_FILE) this.take();
    else if (token.text === END_OF_FILE) this.openFiles.pop();
    else return this.conditional(token);
    return true;
  }

  /** An environment of the authors' own is a pair of macros. Any other becomes one token. */
  private environment(token: Expanded): boolean {
    const name = textOf(this.expanded(this.argument()));
    const whole = { ...token, builtIn: false, to: this.last?.to ?? token.to };
    const own = this.macros.has(`\\end${name}`);
    const command = token.text === '\\end' ? `\\end${name}` : `\\${name}`;
    this.putBack([{ ...whole, text: own ? command : `${token.text}{${name}}` }]);
    return true;
  }

  private input(token: Token): void {
    const isPackage = /package/i.test(token.text);
    this.optional();
    const names = textOf(this.accept('{') ? this.expanded(this.until('}')) : this.until(' '));
    for (const name of isPackage ? names.split(/\s*,\s*/).reverse() : [names]) {
      const file = this.folder?.find(isPackage ? [`${name}.sty`] : [`${name}.tex`, name], token);
      if (file === undefined) {
        // These two come with TeX, and hold no mathematics.
        if (isPackage || /^(xy|epsf|amssym|glyphtounicode)/.test(name)) continue;
        throw faultAt(token, `the file ${name} is not in the manuscript's folder.`);
      }
      if (!this.openFiles.includes(file)) this.open(file);
      else if (!isPackage) throw faultAt(token, `${file} includes itself.`);
    }
  }

  private conditional({ text }: Token): boolean {
    if (text === '\\fi') this.conditionals.pop();
    else if (text === '\\else') {
      if (this.conditionals.at(-1)) this.skipBranch();
    } else if (CONDITIONALS.has(text)) {
      const holds = this.truthOf(text);
      this.conditionals.push(holds !== undefined);
      if (holds === false) this.skipBranch();
    } else return false;
    return true;
  }

  private truthOf(conditional: string): boolean | undefined {
    if (conditional === '\\iftrue' || conditional === '\\iffalse') return conditional === '\\iftrue';
    if (conditional === '\\ifmmode') return this.inMathematics;
    if (conditional === '\\ifdefined') return this.macros.has(this.name()) || undefined;
    if (conditional === '\\if' && /^\d$/.test(this.peek()?.text ?? ''))
      return this.name() === this.take()?.text;
    if (conditional === '\\ifx') for (let operand = 0; operand < 2; operand++) this.take();
    return undefined;
  }

  private skipBranch(): void {
    const start = this.last;
    for (let depth = 0, token = this.take(); token; token = this.take()) {
      const meaning = this.macros.get(token.text)?.body;
      if (CONDITIONALS.has(meaning?.length === 1 ? textOf(meaning) : token.text)) depth++;
      else if (token.text === '\\else' && depth === 0) return;
      else if (token.text === '\\fi' && depth-- === 0) return void this.conditionals.pop();
    }
    if (start) throw faultAt(start, 'this conditional is never closed by \\fi.');
  }
}
