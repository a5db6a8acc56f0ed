import temml from 'temml';
import { type FormulaLine, linesOf } from './formula-lines.js';
import { type Content, html, Markup } from './html.js';
import { notation } from './notation.js';

/** Most formulas stand on two pages at least. */
const typeset = new Map<string, string>();

/** TeX that does not parse is an error: all of it is ours, and a test typesets all of it. */
function mathml(tex: string): string {
  const text = typeset.get(tex) ?? temml.renderToString(tex, { throwOnError: true, wrap: 'tex' });
  typeset.set(tex, text);
  return text;
}

function noteOf({ note }: FormulaLine): Content {
  return note && html` <small class="tag">${note}</small>`;
}

/** Punctuation goes into the formula, or a line could break before it. */
function inline(line: FormulaLine, punctuation: string = ''): Content {
  if (line.note) return [new Markup(mathml(line.tex)), noteOf(line), punctuation];
  return new Markup(mathml(punctuation ? `${line.tex}\\text{${punctuation}}` : line.tex));
}

/**
 * Temml's display mode never breaks a line, so this is an inline formula in the style of a display.
 * A piece that is still too wide scrolls, and what scrolls must be within reach of the keyboard.
 */
function displayed(line: FormulaLine): Markup {
  const large = new Markup(mathml(line.tex).replace('<math', '<math displaystyle="true"'));
  return html`<span class="display" tabindex="0">${large}${noteOf(line)}</span>`;
}

/** A formula as MathML, which wraps at its signs and relations. */
export function formula(tex: string, display: boolean = false): Markup {
  return html`${linesOf(tex).map((line) => (display ? displayed(line) : inline(line)))}`;
}

/** Our own text, with TeX between $…$ or $$…$$. It may stand inside a paragraph. */
export function prose(text: string): Content {
  return text.split(/(\$\$[^$]+\$\$|\$[^$]+\$[.,;:)]*)/).map((part, j) => {
    if (j % 2 === 0) {
      if (part.includes('$')) throw new Error(`A formula is not closed in "${text}".`);
      return notation(part);
    }
    if (part.startsWith('$$')) return formula(part.slice(2, -2), true);
    const [, tex, punctuation] = part.split('$');
    return linesOf(tex).map((line) => inline(line, punctuation));
  });
}
