// Mathematics without its typesetting. Each argument and script gets braces, and a subscript comes first.
import {
  ACCENTS,
  FONT_SWITCHES,
  FONTS,
  OPERATOR_NAMES,
  USUAL_SPELLING,
  WITH_IDLE_ARGUMENT,
  WITHOUT_MEANING,
} from './spellings.js';
import { faultAt, Stream, textOf, type Token } from './tokens.js';

/** Only the text counts in a fingerprint. The rest helps the reader of formulas. */
export interface MathToken extends Token {
  /** The row of its display, from 0. */
  readonly row?: number;
  /** Which end a bar is, where \left or the like says so. */
  readonly side?: 'left' | 'right';
  /** What stood before it: a wide gap, or a line break that may as well begin a new formula. */
  readonly gap?: 'wide' | 'doubtful';
}

interface Atom {
  base: MathToken[];
  _?: MathToken[];
  '^'?: MathToken[];
}

const DEEPEST = 100;
const ALIGNMENT = /^\\begin\{(aligned|alignedat|split|gathered|multlined|array|subarray|d?cases)\}/;

const like = (token: MathToken, text: string): MathToken => ({ ...token, text });

function braced(tokens: readonly MathToken[], near: MathToken): MathToken[] {
  return [like(tokens[0] ?? near, '{'), ...tokens, like(tokens.at(-1) ?? near, '}')];
}

function flattened(atoms: readonly Atom[]): MathToken[] {
  return atoms.flatMap((atom) => [
    ...atom.base,
    ...(['_', '^'] as const).flatMap((mark) => {
      const script = atom[mark];
      return script?.[0] ? [like(script[0], mark), ...braced(script, script[0])] : [];
    }),
  ]);
}

/** Upright letters: a differential, a function's name, or words. */
function upright(tokens: readonly MathToken[]): MathToken[] {
  const letters = tokens.filter(({ text }) => !/^(\\?\s|[{}~]|\\[,;!]|\\q?quad|\\rm)$/.test(text));
  const word = textOf(letters);
  if (!letters[0] || /^(.|d[txsW]|[\d.,]+)$/u.test(word)) return letters;
  const text = OPERATOR_NAMES.has(word) ? `\\${word}` : `\\text{${word.replace(/^,|[.,;:]$/g, '')}}`;
  return [{ ...letters[0], text, to: letters.at(-1)?.to ?? 0 }];
}

class Normaliser {
  private readonly stream: Stream<MathToken>;

  constructor(
    tokens: readonly MathToken[],
    private readonly depth: number,
  ) {
    if (depth > DEEPEST && tokens[0]) throw faultAt(tokens[0], `groups are nested over ${DEEPEST} deep.`);
    this.stream = new Stream(tokens);
  }

  atoms(): Atom[] {
    const atoms: Atom[] = [];
    for (let token = this.stream.take(); token; token = this.stream.take()) {
      const { text } = token;
      if (text === '\\over' || text === '\\choose') {
        const name = like(token, text === '\\over' ? '\\frac' : '\\binom');
        return [
          { base: [name, ...braced(flattened(atoms), token), ...braced(this.inner(this.rest()), token)] },
        ];
      }
      if (text === '_' || text === '^') this.attach(atoms, text, this.argument());
      else if (text === "'") this.attach(atoms, '^', [like(token, '\\prime')]);
      else for (const atom of this.atomsFrom(token)) atoms.push(atom);
    }
    return atoms;
  }

  private attach(atoms: Atom[], mark: '_' | '^', script: MathToken[]): void {
    const last = atoms.at(-1);
    if (last && !last[mark]) last[mark] = script;
    else if (mark === '^' && last?.[mark]?.at(-1)?.text === '\\prime') last[mark].push(...script);
    else atoms.push({ base: [], [mark]: script });
  }

  private inner(tokens: readonly MathToken[]): MathToken[] {
    return flattened(new Normaliser(tokens, this.depth + 1).atoms());
  }

  private rest(): MathToken[] {
    const rest: MathToken[] = [];
    for (let token = this.stream.take(); token; token = this.stream.take()) rest.push(token);
    return rest;
  }

  /** As in x_\mathrm{max}, a command may be an argument together with its own. */
  private argument(): MathToken[] {
    if (this.stream.accept('{')) return this.inner(this.stream.until('}'));
    const [token] = this.stream.argument();
    if (!token) return [];
    const command = USUAL_SPELLING.get(token.text) ?? token.text;
    const takes =
      command === '\\frac' ? 2 : Number(ACCENTS.has(command) || /^\\(math|text|sqrt)/.test(command));
    const taken = Array.from({ length: takes }, () => braced(this.stream.argument(), token));
    return this.inner([token, ...taken.flat()]);
  }

  private atomsFrom(written: MathToken): Atom[] {
    const { stream } = this;
    const side = /^\\([lr])[vV]ert$/.exec(written.text)?.[1];
    const text = USUAL_SPELLING.get(written.text) ?? written.text;
    const token: MathToken = { ...written, text, ...(side && { side: side === 'l' ? 'left' : 'right' }) };
    const one = (...base: MathToken[]): Atom[] => [{ base }];
    const each = (tokens: MathToken[]): Atom[] => tokens.map((letter) => ({ base: [letter] }));
    const argument = (): MathToken[] => braced(this.argument(), token);

    if (text === ' ' || text === '\\ ' || WITHOUT_MEANING.has(text)) return [];
    if (WITH_IDLE_ARGUMENT.has(text)) {
      stream.accept('*');
      stream.argument();
      return [];
    }
    if (/^\\(left|right|[bB]igg?[lrm]?)$/.test(text)) return this.delimiter(text);
    if (text === '{') return this.group(token);
    if (text.startsWith('\\begin{')) return this.environment(token);
    if (text === '\\frac' || text === '\\binom') return one(token, ...argument(), ...argument());
    if (ACCENTS.has(text)) return one(token, ...argument());
    if (text === '\\sqrt') {
      const degree = stream.optional();
      const root = degree ? [like(token, '\\root'), ...braced(this.inner(degree), token)] : [token];
      return one(...root, ...argument());
    }
    const font = FONT_SWITCHES.get(text) ?? text;
    if (FONTS.has(font) || font === '\\mathrm') {
      stream.accept('*');
      const letters = font === text ? this.argument() : this.inner(this.rest());
      const isLetter = (letter: string): boolean =>
        /^(\\[a-zA-Z]+|[\p{L}\d])$/u.test(letter) && !ACCENTS.has(letter);
      if (font !== '\\mathrm')
        return each(letters.map((it) => (isLetter(it.text) ? like(it, `${font}{${it.text}}`) : it)));
      return each(letters.every((it) => /^[a-zA-Z.]$/.test(it.text)) ? upright(letters) : letters);
    }
    if (text === '\\text' || text === '\\intertext') return each(this.words(token));
    if (text === '\\\\' && stream.peek()?.text === '*') stream.take();
    if (text === '\\\\' && stream.peek()?.text === '[' && /[-\d.]|skip|jot/.test(stream.peek(1)?.text ?? ''))
      stream.optional();
    if (text === ':' && stream.accept('=')) return one(like(token, ':='));
    if (text === '=' && stream.accept(':')) return one(like(token, '=:'));
    if (text === '.' && stream.peek(1)?.text === '.' && stream.accept('.') && stream.accept('.'))
      return one(like(token, '\\dots'));
    if (text === 'a' && stream.peek()?.text === '.' && /^[se]$/.test(stream.peek(1)?.text ?? ''))
      return each(upright([token, ...stream.argument(), ...stream.argument()]));
    return one(token);
  }

  private delimiter(size: string): Atom[] {
    if (this.stream.accept('.')) return [];
    const [mark] = this.stream.argument();
    if (!mark) return [];
    const side = /left|l$/.test(size) ? 'left' : /right|r$/.test(size) ? 'right' : undefined;
    const angle = { '<': '\\langle', '>': '\\rangle' }[mark.text];
    return [
      {
        base: [{ ...mark, text: angle ?? USUAL_SPELLING.get(mark.text) ?? mark.text, ...(side && { side }) }],
      },
    ];
  }

  /** Braces are not printed. They matter only where a script applies to all that they hold. */
  private group(brace: MathToken): Atom[] {
    const atoms = new Normaliser(this.stream.until('}'), this.depth + 1).atoms();
    this.stream.accept(' ');
    const mark = this.stream.peek()?.text;
    if (mark !== '_' && mark !== '^') return atoms;
    const endsInBracket = /^([)\]|]|\\[|}]|\\rangle)$/.test(atoms.at(-1)?.base[0]?.text ?? '');
    const takesScript = (atoms.length === 1 || endsInBracket) && !atoms.at(-1)?.[mark];
    return takesScript || atoms.length === 0 ? atoms : [{ base: braced(flattened(atoms), brace) }];
  }

  /** Text in a formula, with the mathematics in it. The words between two rows are prose. */
  private words(command: MathToken): MathToken[] {
    const parts: MathToken[][] = [[]];
    const stream = new Stream(this.stream.argument());
    for (let token = stream.take(); token; token = stream.take()) {
      if (/^(\$|\\[()])$/.test(token.text)) parts.push([]);
      else if (WITH_IDLE_ARGUMENT.has(token.text)) stream.argument();
      else parts.at(-1)?.push(token);
    }
    if (command.text === '\\text')
      return parts.flatMap((part, k) => (k % 2 ? this.inner(part) : upright(part)));
    return parts.flatMap((part, k) => (k % 2 ? this.inner(part) : [like(command, ',')]));
  }

  private environment(begin: MathToken): Atom[] {
    const end = begin.text.replace('begin', 'end');
    if (
      /aligned|array|gathered/.test(begin.text) &&
      /^[tbc]\]$/.test(`${this.stream.peek(1)?.text}${this.stream.peek(2)?.text}`)
    )
      this.stream.optional();
    if (/array|alignedat/.test(begin.text)) this.stream.argument();
    const body: MathToken[] = [];
    for (let depth = 1, token = this.stream.take(); token; token = this.stream.take()) {
      depth += Number(token.text === begin.text) - Number(token.text === end);
      if (depth === 0) break;
      body.push(token);
    }
    const content = this.inner(body);
    while (content.at(-1)?.text === '\\\\') content.pop();
    const isTable = /array|cases/.test(begin.text);
    const rows = content.filter(({ text }) => text === '\\\\').length + 1;
    const isSystem = content.filter(({ text }) => text === '=' || text === ':=').length >= rows;
    if (ALIGNMENT.test(begin.text) && (!isTable || isSystem)) {
      const brace = begin.text.includes('cases') ? [like(begin, '\\{')] : [];
      return [...brace, ...content].map((token) => ({ base: [token] }));
    }
    const kind = begin.text
      .slice(7, -1)
      .replace(/^([pb]|small)?matrix$|^array$/, 'matrix')
      .replace('dcases', 'cases');
    const cells = content.filter(({ text }) => text !== '\\quad');
    return [
      { base: [like(begin, `\\begin{${kind}}`), ...cells, like(body.at(-1) ?? begin, `\\end{${kind}}`)] },
    ];
  }
}

/** Line breaks, alignment marks and wide gaps are still in the result: `punctuated` settles them. */
export function normalised(tokens: readonly MathToken[]): MathToken[] {
  return flattened(new Normaliser(tokens, 0).atoms());
}
