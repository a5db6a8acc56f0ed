import { greatest, least } from '#arrays';

/**
 * How far rounding can have moved each value, judged by the digits of them all.
 * They may have been written with a fixed number of decimals or of significant digits, so both are allowed for.
 */
export function roundingErrors(values: readonly number[]): number[] {
  const forms = values.map((value) => {
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    return value === 0
      ? undefined
      : { exponent: Number(exponent), decimals: Math.max(0, mantissa.length - 2) };
  });
  const known = forms.filter((form) => form !== undefined);
  if (known.length === 0) return values.map(() => 0);
  const lastPlace = least(known.map(({ exponent, decimals }) => exponent - decimals));
  const mostDecimals = greatest(known.map(({ decimals }) => decimals));
  return forms.map((form) => 10 ** Math.max(lastPlace, (form?.exponent ?? -Infinity) - mostDecimals) / 2);
}
