// LaTeX's counters. The form of each is the macro \the..., so that the authors may define it anew.
import type { Expander } from './macros.js';
import { textOf, tokensOf, type Token } from './tokens.js';

const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

function styled(style: string, value: number): string {
  if (style === 'arabic' || value < 1 || value > 39) return String(value);
  const roman = 'X'.repeat(value / 10) + (ROMAN_UNITS[value % 10] ?? '');
  const capitals = /roman/i.test(style) ? roman : String.fromCharCode(64 + value);
  return /^[AR]/.test(style) ? capitals : capitals.toLowerCase();
}

export class Counters {
  readonly values = new Map<string, number>();
  private readonly parents = new Map<string, string>();

  constructor(private readonly tex: Expander) {
    for (const name of ['chapter', 'section', 'equation']) this.declare(name);
    this.declare('subsection', 'section');
    this.declare('subsubsection', 'subsection');
  }

  declare(name: string, parent?: string): void {
    if (parent) this.resetWith(name, parent);
    this.tex.set(`\\the${name}`, `${parent ? `\\the${parent}.` : ''}\\arabic{${name}}`);
  }

  resetWith(name: string, parent: string): void {
    this.parents.set(name, parent);
  }

  /** Raises a counter, and gives its new number. */
  step(name: string): string {
    const value = (this.values.get(name) ?? 0) + 1;
    const reset = new Set([name]);
    for (const outer of reset)
      for (const [inner, parent] of this.parents) if (parent === outer) reset.add(inner);
    for (const inner of reset) this.values.set(inner, 0);
    this.values.set(name, value);
    return this.printed(tokensOf(`\\the${name}`, `the counter ${name}`));
  }

  printed(tokens: readonly Token[]): string {
    return textOf(this.tex.expanded(tokens))
      .replace(/\\@?(arabic|[aA]lph|[rR]oman)(?:\{|\\c@)(\w+)/g, (_, style: string, name: string) =>
        styled(style, this.values.get(name) ?? 0),
      )
      .replace(/[{}$]/g, '');
  }
}
