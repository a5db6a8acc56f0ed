import { VERDICTS } from '#report/vocabulary';
import type { FigureSummary, Reproduction } from '#spec/schemas/reproduction';
import { indented, plusMinus, printable } from '#text/format';

export function reproductionText({ figures }: Reproduction): string {
  return printable(figures.map(figureText).join('\n'));
}

function figureText({ id, title, verdict, explanation, departures, comparisons }: FigureSummary): string {
  const { sign, word } = VERDICTS[verdict];
  const details = comparisons.map(
    ({ quantity, amplitude, value, standardError, published, publishedError, score }) => {
      const distance =
        score === undefined ? 'not compared' : `${Math.abs(score).toFixed(2)} standard errors apart`;
      const values = `${plusMinus(value, standardError)}, published ${plusMinus(published, publishedError)}`;
      return `${quantity} at ε = ${`${amplitude}:`.padEnd(4)} ${values} (${distance})`;
    },
  );
  const size = departures.length === 0 ? 'the paper’s size' : 'NOT the paper’s size';
  return [
    `${sign} ${word}  ${id}  ${title} (${size})`,
    ...[...details, ...(explanation ? [explanation] : [])].map((line) => indented(line, 4)),
  ].join('\n');
}

export function sizeWarnings({ figures }: Reproduction): string[] {
  return figures
    .filter(({ departures }) => departures.length > 0)
    .map(({ id, departures }) => `${id} was not run at the paper’s size: ${departures.join('; ')}.`);
}
