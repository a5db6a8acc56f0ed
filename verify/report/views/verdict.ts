import { html, type Markup } from '#pages';
import type { StatementReport, Verdict } from '#spec/schemas/report';
import { signOf } from '../standings.js';
import { VERDICTS } from '../vocabulary.js';

/** A verdict by sign, word and colour, so that none of the three is needed alone. */
export function verdictBadge(
  verdict: Verdict,
  word: string = VERDICTS[verdict].word,
  sign: string = VERDICTS[verdict].sign,
): Markup {
  return html`<span class="verdict ${verdict}"><span aria-hidden="true">${sign}</span> ${word}</span>`;
}

/** A statement's standing, or the verdict of its checks if it has none. */
export function standingBadge(report: StatementReport): Markup {
  const { tone, word, sign } = signOf(report);
  return verdictBadge(tone, word, sign);
}
