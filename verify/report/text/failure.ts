import { join } from 'node:path';
import type { CheckResult, MeasurementResult } from '../../../spec/schemas/report.js';
import { formatNumber, formatBound } from '../../format.js';
import { counterexampleText, savedRequest } from '../counterexample.js';
import { digitsBeside } from '../distance.js';

/** Why a check did not pass, in full and as plain text. Saved requests are named as lying in `directory`. */
export function failureText(check: CheckResult, directory: string = ''): string {
  const missed = check.measurements.filter(({ holds }) => !holds);
  const slipped = check.controls.filter(({ rejected }) => !rejected);
  const lines = [
    ...missed.flatMap((measurement, j) => missText(check, measurement, missed[j + 1], directory)),
    ...slipped.map(
      ({ wrong, value, bound }) =>
        `The control "${wrong}" was not rejected: it gave ${formatNumber(value)} where the bound is ${formatBound(bound)}.`,
    ),
  ];
  return [...(lines.length > 0 ? lines : [check.explanation]), `Repeat: ${check.command}`].join('\n');
}

/** What the next miss would repeat is left to it. */
function missText(
  check: CheckResult,
  miss: MeasurementResult,
  next: MeasurementResult | undefined,
  directory: string,
): string[] {
  const { quantity, value, bound, samples, diagnosis, counterexample } = miss;
  const request = savedRequest(check, miss);
  const details = {
    Bound: bound.reason !== next?.bound.reason && bound.reason,
    'Likely cause': diagnosis !== next?.diagnosis && diagnosis,
    Counterexample: counterexample !== undefined && !request && counterexampleText(counterexample, 700),
    'Request that shows it': request && join(directory, request.name),
  };
  return [
    samples < 1
      ? `${quantity}: the sample is empty.`
      : `${quantity} is ${formatNumber(value, digitsBeside(value, bound))}, but must be ${formatBound(bound)}.`,
    ...Object.entries(details).flatMap(([name, text]) =>
      text ? `  ${name}:${text.includes('\n') ? `\n${indented(text, 4)}` : ` ${text}`}` : [],
    ),
  ];
}

export function indented(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}
