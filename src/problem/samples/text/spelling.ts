import { greatest } from '#arrays';

/** The most digits that Python needs to give a number back, in single and in double precision. */
const PYTHON_DIGITS = [8, 9, 16, 17];

/** How the program that wrote these cells would write a whole number: bare, or padded as in 0.0, like pandas. */
export function spellingOf(cells: readonly string[]): 'bare' | 'padded' | 'unknown' {
  if (cells.some((cell) => /^[+-]?\d+$/.test(cell))) return 'bare';
  if (cells.some((cell) => /[.,]\d*0(?:[ed][+-]?\d+)?$/i.test(cell))) return 'padded';
  // The remaining case is C's %g, which R and Octave use. It shows as a fixed number of significant digits.
  const shortest = cells.map((cell) => Number(cell.replace(',', '.')).toExponential());
  if (cells.some((cell, j) => digitsOf(cell) > digitsOf(shortest[j]) && shortest[j] !== 'NaN')) return 'bare';
  const most = greatest(cells.map(digitsOf));
  const exponents = new Set(
    shortest.filter((cell) => digitsOf(cell) === most).map((cell) => cell.split('e')[1]),
  );
  return exponents.size > 1 && most >= 5 && !PYTHON_DIGITS.includes(most) ? 'bare' : 'unknown';
}

function digitsOf(cell: string): number {
  return cell.replace(/[ed].*|\D/gi, '').replace(/^0+/, '').length;
}
