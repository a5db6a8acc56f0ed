import { asPrinted, fullSizeRun } from '#paper/experiments/against-published';
import { VERDICTS } from '#report/vocabulary';
import type { Comparison, FigureSummary, Reproduction } from '#spec/schemas/reproduction';
import { indented, plusMinus, printable } from '#text/format';

export function reproductionText({ figures }: Reproduction): string {
  return printable(figures.map(figureText).join('\n'));
}

function figureText({ id, title, verdict, explanation, departures, comparisons }: FigureSummary): string {
  const { sign, word } = VERDICTS[verdict];
  const full = departures.length > 0 && comparisons.length > 0 && fullSizeRun(id);
  const details = [
    ...comparisons.map(comparisonText),
    ...(full ? [`From ${full.name}:`, ...full.comparisons.map((one) => `  ${comparisonText(one)}`)] : []),
  ];
  const size = departures.length === 0 ? 'the paper’s size' : 'NOT the paper’s size';
  return [
    `${sign} ${word}  ${id}  ${title} (${size})`,
    ...[...details, ...(explanation ? [explanation] : [])].map((line) => indented(line, 4)),
  ].join('\n');
}

function comparisonText({ quantity, amplitude, value, standardError, published, score }: Comparison): string {
  const ours = `${quantity} at ε = ${`${amplitude}:`.padEnd(4)} ${plusMinus(value, standardError)}`;
  return score === undefined
    ? `${ours} (not comparable with the published value)`
    : `${ours}, published ${asPrinted(published)} (${Math.abs(score).toFixed(2)} standard errors apart)`;
}

export function sizeWarnings({ figures }: Reproduction): string[] {
  return figures
    .filter(({ departures }) => departures.length > 0)
    .map(({ id, departures }) => `${id} was not run at the paper’s size: ${departures.join('; ')}.`);
}
