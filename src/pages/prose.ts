import temml from 'temml';
import { type Content, html, Markup } from './html.js';

/** Most formulas stand on two pages at least. */
const typeset = new Map<string, Markup>();

/** A formula as MathML. TeX that does not parse is an error: all of it is ours, and a test typesets all of it. */
export function formula(tex: string, display: boolean = false): Markup {
  const key = `${display} ${tex}`;
  const mathml =
    typeset.get(key) ??
    new Markup(temml.renderToString(tex, { displayMode: display, throwOnError: true, wrap: 'tex' }));
  typeset.set(key, mathml);
  // A wide formula scrolls by itself, and what scrolls must be within reach of the keyboard.
  return display ? html`<span class="display" tabindex="0">${mathml}</span>` : mathml;
}

/** Our own text, with TeX between $…$ or $$…$$. It may stand inside a paragraph. */
export function prose(text: string): Content {
  return text.split(/(\$\$[^$]+\$\$|\$[^$]+\$[.,;:)]*)/).map((part, j) => {
    if (j % 2 === 0) {
      if (part.includes('$')) throw new Error(`A formula is not closed in "${text}".`);
      return part;
    }
    if (part.startsWith('$$')) return formula(part.slice(2, -2), true);
    // Punctuation goes into the formula, or a line could break before it.
    const [, tex, punctuation] = part.split('$');
    return formula(punctuation ? `${tex}\\text{${punctuation}}` : tex);
  });
}
