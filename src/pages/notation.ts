import { type Content, html, type Markup } from './html.js';

/** After one letter or a closing bracket, and short: F_N and k_th, but not my_solver or a_b.json. */
const LOWERED = String.raw`(?<=(?:^|[^A-Za-z_/\\])\p{L}\p{M}?|[)|‖⟩\]])_(?=[{(]|[\p{L}\p{N}∞]{1,3}(?![\p{L}\d_]|\.\w))`;
/** After anything that can have a power: U^{k+1}, N^(−1/2), t^1.15 and C_0^2. */
const RAISED = String.raw`(?<=[\p{L}\p{M}\p{N})|‖⟩\]}])\^`;
const INDEX = new RegExp(
  String.raw`(${LOWERED}|${RAISED})(\{[^{}]+\}|\([^()]+\)|[−-]?\d+\.\d+|[−-]?[\p{L}\p{N}∞]+)`,
  'u',
);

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
