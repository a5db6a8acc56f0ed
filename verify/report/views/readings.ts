import { type Content, formula, html, joined, type Markup, xml } from '#pages';
import type { BoundResult, CheckResult, Measured, MeasurementResult } from '#spec/schemas/report';
import { counted, formatBound, typesetNumber } from '#text/format';
import { digitsBeside, distanceOf } from '../distance.js';
import { grouped } from '../results.js';
import { columnHeads } from './badges.js';
import { verdictBadge } from './verdict.js';
import { words } from './words.js';

/** A check's measurements and, on the same scale below them, its controls. */
export function readings({ measurements, controls }: CheckResult): Content {
  if (measurements.length + controls.length === 0) return false;
  const reasons = new Set(measurements.map(({ bound }) => bound.reason));
  const measured = grouped(measurements, ({ bound, detects }) => `${bound.reason}\n${detects}`).map(
    ([, alike]) => [
      alike.map(({ quantity, value, bound, holds }) =>
        row(
          words(quantity),
          value,
          bound,
          holds ? verdictBadge('pass', 'holds') : verdictBadge('fail', 'fails'),
          'measured',
        ),
      ),
      remark(grounds(alike)),
    ],
  );
  const controlled = grouped(controls, ({ bound }) => bound.reason).map(([reason, alike]) => [
    alike.map(({ wrong, tex, value, bound, rejected }) => {
      const outcome = rejected ? verdictBadge('pass', 'rejected') : verdictBadge('fail', 'not rejected');
      return row(
        html`<i>Control:</i> ${tex ? formula(tex) : words(wrong)}`,
        value,
        bound,
        outcome,
        'control',
      );
    }),
    !reasons.has(reason) && remark(['Bound: ', sentence(reason)]),
  ]);
  return html`<table class="readings">
    ${columnHeads('Quantity', 'Value and bound', 'Inside | outside the bound', 'Result')}
    ${[...measured, ...controlled].map(
      (rows) =>
        html`<tbody>
          ${rows}
        </tbody>`,
    )}
  </table>`;
}

function row(
  name: Content,
  value: Measured,
  bound: BoundResult,
  outcome: Markup,
  role: 'measured' | 'control',
): Markup {
  const { ratio, text } = distanceOf(value, bound);
  return html`<tr>
    <th scope="row">${name}</th>
    <td>
      ${typesetNumber(value, digitsBeside(value, bound))}<small>${formatBound(bound, typesetNumber)}</small>
    </td>
    <td>${ratio !== undefined && gauge(ratio, role)}<small>${text}</small></td>
    <td>${outcome}</td>
  </tr>`;
}

function remark(content: Content): Markup {
  return html`<tr class="remark">
    <td colspan="4">${content}</td>
  </tr>`;
}

function sentence(text: string): Content {
  return words(text.replace(/\.?$/, '.'));
}

/** The reason for a bound that several measurements share, and how many samples they were taken on. */
function grounds(alike: readonly MeasurementResult[]): Content {
  const [{ bound, detects }] = alike;
  const samples = alike.map((measurement) => measurement.samples);
  const [fewest, most] = [Math.min(...samples), Math.max(...samples)];
  const parts = [
    ['Bound: ', sentence(bound.reason)],
    most > 1 && `${fewest < most ? `${fewest} to ` : ''}${counted(most, 'sample')}.`,
    bound.falseAlarmRate !== undefined && `False-alarm rate ${typesetNumber(bound.falseAlarmRate, 2)}.`,
    detects !== undefined && ['Would detect: ', sentence(detects)],
  ];
  return joined(parts, ' ');
}

/**
 * One scale for the whole report, with the bound in the middle and ticks at factors of 10 and 1000 from it.
 * It is logarithmic, and squeezed towards the ends, which stand for zero and infinity.
 */
function gauge(ratio: number, role: 'measured' | 'control'): Markup {
  const place = (decades: number): number =>
    Math.round(80 + 74 * Math.sign(decades) * (1 - 2 / (Math.abs(decades) + 2)));
  const x = place(Math.log10(ratio));
  const ticks = [-3, -1, 1, 3].map((decades) => `M${place(decades)} 4v8`).join('');
  const marker =
    role === 'control'
      ? xml`<path class="control" d="M${x} 3l5 5-5 5-5-5z"/>`
      : xml`<circle cx="${x}" cy="8" r="4.2"/>`;
  return xml`<svg class="gauge" viewBox="0 0 160 16" aria-hidden="true"><path class="allowed" d="M6 4h74v8H6z"/><path class="scale" d="M6 8h148${ticks}"/><path class="limit" d="M80 0v16"/>${marker}</svg>`;
}
