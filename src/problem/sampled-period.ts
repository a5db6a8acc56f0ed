// Places the samples of a file on one period. The open question is whether the last of them repeats the first.
import { LIMITS } from '#text/limits';
import { pathFrom } from '#text/read-file';
import { releaseMemory } from '#text/release-memory';
import { rounded } from '#text/wording';
import { readSampleFile } from './samples/sample-file.js';
import { jumpOf, repeatsByCount, repeatsBySmoothness, repeatsByValue } from './samples/seam.js';
import type { Choices, Samples } from './samples/table.js';
import { UniformGrid } from './samples/uniform-grid.js';
import { type Domain, type Period, type ProblemContext, statedDomain } from './stated-domain.js';

interface Placement extends Domain {
  readonly repeatsEnd: boolean;
}

export function sampledPeriod(context: ProblemContext, file: string): Period {
  const samples = readSampleFile(pathFrom(context.directory, file), context.warn, choicesOf(context));
  releaseMemory(samples.u.length);
  const { length, origin, repeatsEnd } = samples.x
    ? placeByColumn(context, samples, new UniformGrid(samples.x, samples))
    : { ...statedDomain(context), repeatsEnd: decideRepeat(context, samples) };
  releaseMemory(samples.u.length);
  const values = new Float64Array(samples.u.length - Number(repeatsEnd)).map((_, j) => samples.u[j]);
  const byDefault = samples.x ? 'as its x says' : 'the default, since it has no x';
  context.tell(
    `Read ${values.length} samples${repeatsEnd ? ' and a repeated end point' : ''} from ${samples.file}` +
      `${samples.part ? `, ${samples.part}` : ''}. The period is ${rounded(length, 10)}, from x = ${rounded(origin, 10)}` +
      `${context.definition.length === undefined ? ` (${byDefault})` : ''}.`,
  );
  return { length, origin, values, jump: jumpOf(samples.u, repeatsEnd) };
}

function choicesOf(context: ProblemContext): Choices {
  const { definition, document } = context;
  const { variable, column, x, along, skip } = definition.initial;
  return {
    variable,
    column,
    x: x === true ? 1 : x,
    along,
    skip: skip === undefined ? undefined : document.whole(skip, ['initial', 'skip'], 0, LIMITS.samples),
    length: definition.length === undefined ? undefined : statedDomain(context).length,
  };
}

function placeByColumn(context: ProblemContext, samples: Samples, grid: UniformGrid): Placement {
  const { definition, document } = context;
  const placement =
    definition.length === undefined
      ? inferLength(context, samples, grid)
      : confirmLength(context, samples, grid);
  if (definition.origin === undefined) return placement;
  const { origin } = statedDomain(context);
  if (grid.allowsOrigin(origin)) return { ...placement, origin };
  throw document.refusal(
    ['origin'],
    `is ${rounded(origin, 10)}, but the x column of ${samples.file} starts at ${rounded(placement.origin, 10)}. ` +
      'Leave "origin" out to use the column.',
  );
}

function inferLength(context: ProblemContext, samples: Samples, grid: UniformGrid): Placement {
  const [open, closed] = [0, 1].map((repeats) => grid.withIntervals(samples.u.length - repeats));
  // Prefer the round period: a column that ends at 2π includes both ends, and one that stops a step short does not.
  const isRounder = Math.abs(open.digits - closed.digits) >= 2 ? closed.digits < open.digits : undefined;
  const repeatsEnd = decideRepeat(context, samples, isRounder);
  const { length, origin } = repeatsEnd ? closed : open;
  return { length: context.document.positive(length, ['length']), origin: origin + 0, repeatsEnd };
}

function confirmLength(context: ProblemContext, samples: Samples, grid: UniformGrid): Placement {
  const { length } = statedDomain(context);
  const stated = context.definition.initial.repeatsEnd;
  const candidates = stated === undefined ? [false, true] : [stated];
  const intervals = (repeatsEnd: boolean): number => samples.u.length - Number(repeatsEnd);
  const repeatsEnd = candidates.find((repeats) => grid.allowsLength(length, intervals(repeats)));
  if (repeatsEnd !== undefined) {
    const origin =
      grid.originFor(length, intervals(repeatsEnd)) ?? grid.withIntervals(intervals(repeatsEnd)).origin;
    return { length, origin: origin + 0, repeatsEnd };
  }
  const periods = candidates.map(
    (repeats) =>
      `${rounded(grid.withIntervals(intervals(repeats)).length, 10)} ${repeats ? 'with' : 'without'} a repeated end point`,
  );
  throw context.document.refusal(
    ['length'],
    `is ${rounded(length, 10)}, but the x column of ${samples.file} gives a period of ${periods.join(', or ')}. ` +
      'Leave "length" out to use the column.',
  );
}

/** Uses the first conclusive test. If there is none, it guesses and warns. */
function decideRepeat(
  { definition, warn }: ProblemContext,
  { file, x, u }: Samples,
  byColumn?: boolean,
): boolean {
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
