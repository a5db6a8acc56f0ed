import { type Content, html, type Markup } from './html.js';

/** One letter, then _ or ^ and a short or bracketed index: F_N, k_th, U^{k+1}, N^(−1/2), but not my_solver or a_b.json. */
const INDEX =
  /(?<=(?:^|[^A-Za-z_/\\])\p{L}\p{M}?|[)|‖⟩\]])([_^])(\{[^{}]+\}|\([^()]+\)|[\p{L}\p{N}∞]{1,3}(?![\p{L}\d_]|\.\w))/u;

type Setter = (index: string, lowered: boolean) => Markup;

const inHtml: Setter = (index, lowered) => (lowered ? html`<sub>${index}</sub>` : html`<sup>${index}</sup>`);

/** Plain text that names mathematical quantities, with their indices lowered or raised. */
export function notation(text: string, set: Setter = inHtml): Content {
  const parts = text.split(INDEX);
  return parts.map((part, j) => {
    if (j % 3 === 0) return part;
    return j % 3 === 2 && set(part.replace(/^[{(]|[})]$/g, ''), parts[j - 1] === '_');
  });
}
