/**
 * How far rounding can have moved each value, judged by the digits of them all.
 * They may have been written with a fixed number of decimals or of significant digits, so both are allowed for.
 */
export function roundingErrors(values: readonly number[]): Float64Array {
  let [lastPlace, mostDecimals] = [Infinity, 0];
  const exponents = new Float64Array(values.length).map((_, j) => {
    if (values[j] === 0) return -Infinity;
    const digits = Math.abs(values[j]).toExponential();
    const mark = digits.indexOf('e');
    const exponent = Number(digits.slice(mark + 1));
    const decimals = Math.max(0, mark - 2);
    lastPlace = Math.min(lastPlace, exponent - decimals);
    mostDecimals = Math.max(mostDecimals, decimals);
    return exponent;
  });
  if (lastPlace === Infinity) return exponents.fill(0);
  // In place, since there may be a million.
  exponents.forEach((exponent, j) => (exponents[j] = 10 ** Math.max(lastPlace, exponent - mostDecimals) / 2));
  return exponents;
}
