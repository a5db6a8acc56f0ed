// The first number of a series may not be a sample: pandas heads its columns 0, 1, …, and Fortran programs write a count
// first. But R, Octave and C also write a true sample as a bare 0. So we decide from the smoothness of the wave, and
// from whether the file writes whole numbers as 0 or as 0.0.
import { greatest, least, range } from '#arrays';
import { InputError } from '#errors';
import { continuesSeries, isOnGeometricTail, isSmootherWithFirst, repeatsByValue } from './seam.js';
import type { Series } from './series.js';
import { spellingOf } from './text/spelling.js';
import { LEAST_SAMPLES, type TextOfTable } from './table.js';

const WHOLE = /^\+?\d+$/;
/** This many entries at each end show the wave there, and how the numbers are spelled. */
const NEAR = 64;
/** A series this short shows little of the wave, and may have been typed by hand with mixed number formats. */
const COARSE = 9;

type Role = 'sample' | 'header' | 'unclear';

/** Whether the first row is a header or a count, and not a sample. Throws if that cannot be decided. */
export function startsWithHeader(table: readonly Series[], start: TextOfTable['start']): boolean {
  const [first] = table;
  const cells = table.map((series) => series.written?.(0) ?? '');
  if (start === 'known' || first.count <= LEAST_SAMPLES || !cells.every((cell) => WHOLE.test(cell)))
    return false;
  if (cells.some((cell, index) => Number(cell) <= Number(cells[index - 1]))) return false;

  const role = table.length === 1 ? roleInColumn(first, start) : roleInTable(table, start);
  if (role !== 'unclear') return role === 'header';
  const other =
    Number(cells[0]) < LEAST_SAMPLES
      ? 'the header that pandas writes'
      : `a count of the ${first.count - 1} values after it`;
  throw new InputError(
    `${first.file}, ${first.where(0)}: ${cells.slice(0, 4).join(', ')} may be ${other}, or a sample; the values leave that ambiguous. ` +
      'Inside "initial", set "skip": 1 to leave it out, or "skip": 0 for a sample.',
  );
}

function roleInColumn(series: Series, start: TextOfTable['start']): Role {
  const number = series.at(0);
  if (number < LEAST_SAMPLES) return roleByWave(series, start);
  const others = nearEnds(series)
    .slice(1)
    .map((j) => series.at(j));
  const standsOut = number - greatest(others) > greatest(others) - least(others);
  // With a repeated end point, the count may be that of the intervals.
  if ([1, 2].includes(series.count - number)) return standsOut ? 'header' : 'unclear';
  return roleByWave(series, start) === 'sample' ? 'sample' : 'unclear';
}

/** A header such as 0,1 above x and u. It is one for sure if its 0 is off the grid of x. */
function roleInTable([x, ...others]: readonly Series[], start: TextOfTable['start']): Role {
  const [before, step] = [x.at(1) - x.at(0), x.at(2) - x.at(1)];
  const isOnGrid = Math.abs(before - step) < Math.abs(step) / 2;
  const isNumbering = [x, ...others].every((series, index) => series.at(0) === index);
  if (!isOnGrid) return isNumbering && start === 'open' ? 'header' : 'sample';
  return isNumbering ? roleByWave(others[0], start) : 'sample';
}

function roleByWave(series: Series, start: TextOfTable['start']): Role {
  const entries = nearEnds(series);
  const values = entries.map((j) => series.at(j));
  const cells = entries.slice(1).map((j) => series.written?.(j) ?? '');
  if (!values.every(Number.isFinite)) return 'sample';
  const spelling = start === 'open' ? spellingOf(cells) : 'bare';
  const isDoubled = values[1] === values[0];
  if (spelling === 'padded' && isDoubled) return 'header';
  const isSmoother = isSmootherWithFirst(values);
  // Where x starts a step after a zero of u, pandas' 0 continues the wave.
  const isCoarse = values.length <= COARSE;
  if (isSmoother) return spelling === 'padded' && !isCoarse ? 'unclear' : 'sample';
  const isOffTheWave = isSmoother === false || (values[0] === 0 && isOnGeometricTail(values.slice(1)));
  if (isOffTheWave)
    return spelling === 'padded' || (spelling === 'unknown' && !isCoarse) ? 'header' : 'unclear';
  if (spelling === 'bare') {
    // pandas with float_format='%g' writes its 0 above a bare 0.
    const isLonePair = isDoubled && values[2] !== values[0] && values.at(-2) !== values[0];
    return isLonePair && start === 'open' && !values.every(Number.isInteger) ? 'unclear' : 'sample';
  }
  if (spelling === 'padded') return isCoarse && continuesSeries(values) ? 'sample' : 'unclear';
  return continuesSeries(values) || repeatsByValue(values) ? 'sample' : 'unclear';
}

function nearEnds({ count }: Series): number[] {
  return count <= 2 * NEAR ? range(count) : range(2 * NEAR).map((j) => (j < NEAR ? j : count - 2 * NEAR + j));
}
