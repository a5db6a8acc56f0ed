// Places the samples of a file on one period. The open question is whether the last of them repeats the first.
import { LIMITS } from '#text/limits';
import { pathFrom } from '#text/read-file';
import { releaseMemory } from '#text/release-memory';
import { rounded } from '#text/wording';
import { readSampleFile } from './samples/sample-file.js';
import { jumpOf, repeatsByCount, repeatsBySmoothness, repeatsByValue } from './samples/seam.js';
import type { Choices, Samples } from './samples/table.js';
import { UniformGrid } from './samples/uniform-grid.js';
import { type Domain, type Period, type Reading, statedDomain } from './stated-domain.js';

interface Placement extends Domain {
  readonly repeatsEnd: boolean;
}

export function sampledPeriod(reading: Reading, file: string): Period {
  const samples = readSampleFile(pathFrom(reading.directory, file), reading.warn, choicesOf(reading));
  releaseMemory(samples.u.length);
  const { length, origin, repeatsEnd } = samples.x
    ? placeByColumn(reading, samples, new UniformGrid(samples.x, samples))
    : { ...statedDomain(reading), repeatsEnd: decideRepeat(reading, samples) };
  releaseMemory(samples.u.length);
  const values = new Float64Array(samples.u.length - Number(repeatsEnd)).map((_, j) => samples.u[j]);
  const byDefault = samples.x ? 'as its x says' : 'the default, since it has no x';
  reading.tell(
    `Read ${values.length} samples${repeatsEnd ? ' and a repeated end point' : ''} from ${samples.file}` +
      `${samples.part ? `, ${samples.part}` : ''}. The period is ${rounded(length, 10)}, from x = ${rounded(origin, 10)}` +
      `${reading.definition.length === undefined ? ` (${byDefault})` : ''}.`,
  );
  return { length, origin, values, jump: jumpOf(samples.u, repeatsEnd) };
}

function choicesOf(reading: Reading): Choices {
  const { definition, document } = reading;
  const { variable, column, x, skip } = definition.initial;
  return {
    variable,
    column,
    x: x === true ? 1 : x,
    skip: skip === undefined ? undefined : document.whole(skip, ['initial', 'skip'], 0, LIMITS.samples),
    length: definition.length === undefined ? undefined : statedDomain(reading).length,
  };
}

function placeByColumn(reading: Reading, samples: Samples, grid: UniformGrid): Placement {
  const { definition, document } = reading;
  const placement =
    definition.length === undefined
      ? inferLength(reading, samples, grid)
      : confirmLength(reading, samples, grid);
  if (definition.origin === undefined) return placement;
  const { origin } = statedDomain(reading);
  if (grid.allowsOrigin(origin)) return { ...placement, origin };
  throw document.refusal(
    ['origin'],
    `is ${rounded(origin, 10)}, but the x column of ${samples.file} starts at ${rounded(placement.origin, 10)}. ` +
      'Leave "origin" out to use the column.',
  );
}

function inferLength(reading: Reading, samples: Samples, grid: UniformGrid): Placement {
  const [open, closed] = [0, 1].map((repeats) => grid.withIntervals(samples.u.length - repeats));
  // A column that ends at 2π or 40 holds both ends, and one that stops a step short does not.
  const isRounder = Math.abs(open.digits - closed.digits) >= 2 ? closed.digits < open.digits : undefined;
  const repeatsEnd = decideRepeat(reading, samples, isRounder);
  const { length, origin } = repeatsEnd ? closed : open;
  return { length: reading.document.positive(length, ['length']), origin: origin + 0, repeatsEnd };
}

function confirmLength(reading: Reading, samples: Samples, grid: UniformGrid): Placement {
  const { length } = statedDomain(reading);
  const stated = reading.definition.initial.repeatsEnd;
  const readings = stated === undefined ? [false, true] : [stated];
  const intervals = (repeatsEnd: boolean): number => samples.u.length - Number(repeatsEnd);
  const repeatsEnd = readings.find((repeats) => grid.allowsLength(length, intervals(repeats)));
  if (repeatsEnd !== undefined) {
    const origin =
      grid.originFor(length, intervals(repeatsEnd)) ?? grid.withIntervals(intervals(repeatsEnd)).origin;
    return { length, origin: origin + 0, repeatsEnd };
  }
  const periods = readings.map(
    (repeats) =>
      `${rounded(grid.withIntervals(intervals(repeats)).length, 10)} ${repeats ? 'with' : 'without'} a repeated end point`,
  );
  throw reading.document.refusal(
    ['length'],
    `is ${rounded(length, 10)}, but the x column of ${samples.file} gives a period of ${periods.join(', or ')}. ` +
      'Leave "length" out to use the column.',
  );
}

/** The first kind of evidence that tells. With none it is a guess, and the user hears of it. */
function decideRepeat({ definition, warn }: Reading, { file, x, u }: Samples, byColumn?: boolean): boolean {
  const known = definition.initial.repeatsEnd ?? repeatsBySmoothness(u) ?? byColumn ?? repeatsByValue(u);
  if (known !== undefined) return known;
  const guess = repeatsByCount(u);
  const matters = x !== undefined || u.some((value) => value !== u[0]);
  if (matters) {
    warn(
      `${file} is flat at its ends, so it is ambiguous whether the last of its ${u.length} samples repeats the first. ` +
        `It is taken ${guess ? 'to' : 'not to'}. Set "repeatsEnd" to true or false inside "initial" to say which.`,
    );
  }
  return guess;
}
