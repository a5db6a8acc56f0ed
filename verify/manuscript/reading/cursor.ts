// A place in a formula's tokens, and the refusal to read what stands there.
import { InputError } from '#errors';
import type { MathToken } from '../normalise.js';
import { nesting } from '../statements.js';
import { placeText, type Place } from '../tokens.js';

/** TeX that we will not guess at. */
export class Unreadable extends InputError {
  constructor(
    readonly place: Place,
    readonly reason: string,
  ) {
    super(`${placeText(place)}: ${reason}`);
  }
}

export function texOf(tokens: readonly MathToken[]): string {
  return tokens
    .map(({ text }, index) =>
      /^\\\w+$/.test(text) && /^\p{L}/u.test(tokens[index + 1]?.text ?? '') ? `${text} ` : text,
    )
    .join('')
    .replace(/([_^])\{(\w)\}/g, '$1$2');
}

/** The sentence that ends a refusal. */
export function settledBy(tex: string, ...meanings: string[]): string {
  const entries = meanings.map((meaning) => `'${tex}': '${meaning}'`).join(' or ');
  return `To settle it, add under "notation" an entry such as ${entries}.`;
}

export class Cursor {
  at = 0;

  constructor(
    readonly tokens: readonly MathToken[],
    /** Where a refusal points if there are no tokens. */
    private readonly near: Place,
  ) {}

  get next(): string {
    return this.peek(0);
  }

  get place(): Place {
    return this.tokens[this.at] ?? this.tokens.at(-1) ?? this.near;
  }

  peek(ahead: number): string {
    return this.tokens[this.at + ahead]?.text ?? '';
  }

  take(): string {
    return this.tokens[this.at++]?.text ?? '';
  }

  accept(...texts: string[]): boolean {
    const found = texts.every((text, ahead) => this.peek(ahead) === text);
    if (found) this.at += texts.length;
    return found;
  }

  /** The TeX from an earlier place up to here. */
  since(start: number): string {
    return texOf(this.tokens.slice(start, this.at));
  }

  /** The first place from here, outside all brackets, at which `stops` holds or a bracket around us closes. */
  find(stops: (text: string, index: number) => boolean): number {
    let index = this.at;
    for (let depth = 0; index < this.tokens.length; index++) {
      if (depth === 0 && stops(this.tokens[index].text, index)) break;
      depth += nesting(this.tokens[index]);
      if (depth < 0) break;
    }
    return index;
  }

  upTo(end: number): MathToken[] {
    return this.tokens.slice(this.at, (this.at = end));
  }

  /** What the bracket that opens here holds. */
  bracketed(): MathToken[] {
    const opening = this.take();
    const inner = this.upTo(this.find(() => false));
    const pair = opening + this.take();
    if (!/^(\(\)|\[\]|\{\}|\\\{\\\}|\\langle\\rangle|\\begin.*\\end.*)$/.test(pair))
      this.refuse(`the bracket ${opening} is not closed by its like.`);
    return inner;
  }

  script(mark: '_' | '^'): MathToken[] | undefined {
    return this.accept(mark) ? this.bracketed() : undefined;
  }

  refuse(reason: string): never {
    const { file, line } = this.tokens[this.at - 1] ?? this.place;
    throw new Unreadable({ file, line }, reason);
  }
}
