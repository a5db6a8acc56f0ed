// The text of a TeX file as tokens. They stay flat, since a macro may open what another closes.
import type { Node } from '@unified-latex/unified-latex-types';
import { parseMinimal } from '@unified-latex/unified-latex-util-parse';
import { InputError } from '#errors';

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A command with its backslash, or one character. What a macro gives has the place of the macro's call. */
export interface Token extends Place {
  readonly text: string;
  /** Offsets in the file. */
  readonly from: number;
  readonly to: number;
}

export const placeText = ({ file, line }: Place): string => `${file}, line ${line}`;

export const faultAt = (place: Place, cause: string): InputError =>
  new InputError(`${placeText(place)}: ${cause}`);

export const textOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ text }) => text)
    .join('')
    .trim();

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** The parser's time grows with the square of the brackets that a line leaves open. */
const MOST_OPEN = 200;
const LITERAL = /^\\begin\s*\{(comment|[vV]erbatim\*?|lstlisting|minted|filecontents\*?)\}/;
const TOKEN = /\\(?:url|href)\{[^{}]*\}|\\[a-zA-Z@]+|\\?./suy;

/** The ends of a line's comment and verbatim text, by their starts. */
function unreadSpans(line: string, place: Place): Map<number, number> {
  const spans = new Map<number, number>();
  if (!/%|\\(verb|lstinline|mint)/.test(line)) return spans;
  const visit = (node: Node): void => {
    const { start, end } = node.position ?? {};
    if (node.type === 'verb' && start && end) spans.set(start.offset, end.offset);
    else if (node.type === 'comment' && start) spans.set(line.indexOf('%', start.offset), Infinity);
    else if (node.type === 'macro' && /^(lstinline|mint)/.test(node.content)) return;
    else if ('content' in node && Array.isArray(node.content)) node.content.forEach(visit);
  };
  if (line.split(/\{|\\begin|\\[[(]/).length - line.split(/\}|\\end|\\[\])]/).length > MOST_OPEN)
    throw faultAt(place, `more than ${MOST_OPEN} brackets are left open on this line.`);
  try {
    visit(parseMinimal(line));
  } catch {
    throw faultAt(place, 'this line cannot be read as TeX.');
  }
  return spans;
}

/** As TeX reads: a line at a time, without comments, and without the spaces that follow a command. */
export function tokensOf(source: string, file: string): Token[] {
  const tokens: Token[] = [];
  let offset = 0;
  let literalEnd = '';
  source.split('\n').forEach((content, index) => {
    const line = index + 1;
    const add = (text: string, at: number, length: number): void =>
      void tokens.push({ text, file, line, from: offset + at, to: offset + at + length });
    const unread = unreadSpans(literalEnd ? '' : content, { file, line });
    let skipsSpace = true;
    if (!literalEnd && content.trim() === '') add('\\par', 0, 0);
    for (let at = 0; at <= content.length;) {
      if (literalEnd) {
        const end = content.indexOf(literalEnd, at);
        if (end < 0) break;
        [at, literalEnd] = [end + literalEnd.length, ''];
      }
      TOKEN.lastIndex = at;
      const text = TOKEN.exec(content)?.[0] ?? ' ';
      const literal = text === '\\begin' && LITERAL.exec(content.slice(at, at + 40));
      if (text === '%') break;
      if (literal) literalEnd = `\\end{${literal[1]}}`;
      else if (text.trim() === '') {
        if (!skipsSpace) add(' ', at, 0);
        skipsSpace = true;
      } else if (!unread.has(at)) {
        add(text.trim() === '\\' ? '\\ ' : text, at, text.length);
        skipsSpace = /^\\[a-zA-Z@]+$/.test(text);
      }
      at = unread.get(at) ?? at + text.length;
    }
    offset += content.length + 1;
  });
  return tokens;
}

/** Tokens that are taken from the front, as a macro takes its arguments. */
export class Stream<T extends Token = Token> {
  private readonly reversed: T[];
  /** The last token that was taken. */
  last: T | undefined;

  constructor(tokens: readonly T[] = []) {
    this.reversed = tokens.toReversed();
  }

  peek(ahead = 0): T | undefined {
    return this.reversed[this.reversed.length - 1 - ahead];
  }

  take(): T | undefined {
    const token = this.reversed.pop();
    this.last = token ?? this.last;
    return token;
  }

  putBack(tokens: readonly T[]): void {
    for (const token of tokens.toReversed()) this.reversed.push(token);
  }

  /** Takes the next token that is no space, if it has this text. */
  accept(text: string): boolean {
    const spaces = this.peek()?.text === ' ' ? 1 : 0;
    if (this.peek(spaces)?.text !== text) return false;
    if (spaces) this.take();
    this.take();
    return true;
  }

  /** All up to a closing token outside braces, which is dropped. */
  until(closing: string): T[] {
    const opening = this.last ?? { file: 'TeX', line: 1 };
    const tokens: T[] = [];
    for (let depth = 0, token = this.take(); token; token = this.take()) {
      if (depth === 0 && token.text === closing) return tokens;
      depth += Number(token.text === '{') - Number(token.text === '}');
      tokens.push(token);
    }
    throw faultAt(opening, `what begins here is never closed by ${closing}.`);
  }

  /** One token, or what a pair of braces holds. */
  argument(): T[] {
    while (this.peek()?.text === ' ') this.take();
    const token = this.take();
    if (token?.text === '{') return this.until('}');
    return token ? [token] : [];
  }

  optional(): T[] | undefined {
    return this.accept('[') ? this.until(']') : undefined;
  }

  /** An argument as text. */
  name(): string {
    return textOf(this.argument());
  }
}
