import type { BoundResult, Measured } from '../spec/schemas/report.js';

/** A number with a few significant digits, in the notation that suits its size. */
export function formatNumber(value: Measured, digits: number = 4): string {
  if (typeof value === 'string' || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-3 || size >= 1e6 ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

export function formatBound({ atLeast, atMost }: BoundResult): string {
  if (atMost === undefined) return `at least ${formatNumber(atLeast ?? NaN)}`;
  if (atLeast === undefined) return `at most ${formatNumber(atMost)}`;
  if (atLeast === atMost) return `exactly ${formatNumber(atMost)}`;
  let digits = 4;
  while (digits < 17 && formatNumber(atLeast, digits - 1) === formatNumber(atMost, digits - 1)) digits++;
  return `between ${formatNumber(atLeast, digits)} and ${formatNumber(atMost, digits)}`;
}
