import { html, type Markup } from '#pages';
import type { Verdict } from '#spec/schemas/report';
import { VERDICTS } from '../vocabulary.js';

/** A verdict by sign, word and colour, so that none of the three is needed alone. */
export function verdictBadge(
  verdict: Verdict,
  word: string = VERDICTS[verdict].word,
  sign: string = VERDICTS[verdict].sign,
): Markup {
  return html`<span class="verdict ${verdict}"><span aria-hidden="true">${sign}</span> ${word}</span>`;
}
