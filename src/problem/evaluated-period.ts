// Samples an expression finely enough that no wave is taken for a longer one, and no pulse falls between two samples.
import { greatest, greatestSize, least, range } from '#arrays';
import { interpolate, powerOfTwoAtLeast, shifted } from '#spectral';
import { doubtAbout } from '#text/expressions/dialects';
import { parseExpression, symbolsOf } from '#text/expressions/expression';
import { landmarksOf } from '#text/expressions/landmarks';
import { releaseMemory } from '#text/release-memory';
import { quoted, rounded } from '#text/wording';
import { type ExpressionSource, formulaOfSource } from './profile/initial-source.js';
import { type Period, type ProblemContext, statedDomain } from './stated-domain.js';

/** The first try is the same for all N up to 16384, so that the data does not depend on N. */
export const EXPRESSION_POINTS = 2 ** 16;
const MOST_POINTS = 2 ** 20;

/** Fractions of max|u|: a smaller jump is round-off, and a smaller feature is not worth a finer grid. */
const JUMP_ROUND_OFF = 1e-11;
const SLIGHT = 1e-9;

/** The second grid's shift, in cells. It is irrational, so an aliased wave differs between the two grids. */
const OFFSET = (Math.sqrt(5) - 1) / 2;
/** A pulse is sampled well if it is about this many cells wide. */
const PULSE_CELLS = 4;
/** The points at which the meanings of an expression in several languages are compared. */
const DIALECT_POINTS = 4096;

export function evaluatedPeriod(context: ProblemContext, source: ExpressionSource, modes: number): Period {
  const { length, origin } = statedDomain(context);
  const place = ['initial', 'expression'];
  const u = formulaOfSource(source, { length, origin }, context.document.place(place));
  warnOfDialects(context, source);
  const periodic = (x: number): number => u(x - length * Math.floor((x - origin) / length));
  const landmarks = (source.periodize ? [-1, 0, 1] : [0]).flatMap((image) =>
    landmarksOf(source.expression, length, origin + image * length, origin + (image + 1) * length),
  );

  for (
    let points = Math.max(EXPRESSION_POINTS, powerOfTwoAtLeast(4 * modes));
    ;
    points = Math.min(4 * points, MOST_POINTS)
  ) {
    const sampled = (offset: number): Float64Array =>
      new Float64Array(points).map((_, j) => u(origin + (length * (j + offset)) / points));
    const values = sampled(0);
    const jump = u(origin + length) - values[0];
    // Far from zero, x itself has fewer digits.
    const size = greatestSize(values) * (1 + Math.abs(origin) / length);
    // The trapezoid rule gives each end half a weight.
    values[0] += jump / 2;

    const pulse = landmarks.find(
      (x) => heightOfPulse(periodic, x, (PULSE_CELLS * length) / points) > SLIGHT * size,
    );
    if (pulse === undefined && aliasing(values, sampled(OFFSET)) <= SLIGHT * size)
      return { length, origin, values, jump: Math.abs(jump) > JUMP_ROUND_OFF * size ? jump : 0 };
    if (points < MOST_POINTS) continue;
    const feature =
      pulse === undefined
        ? 'waves'
        : `a feature at x = ${rounded(Math.abs(pulse) < SLIGHT * length ? 0 : pulse)}`;
    throw context.document.refusal(
      place,
      `has ${feature} finer than the limit of ${MOST_POINTS} samples can resolve, and far finer than any "modes". ` +
        'Take that part out or widen it, or shorten "length".',
    );
  }
}

/** The most by which a Fourier coefficient differs between the two grids, beyond what jumps and corners account for. */
function aliasing(values: Float64Array, moved: Float64Array): number {
  const points = values.length;
  const [one, other] = [values, moved].map((samples) => {
    releaseMemory(points);
    return interpolate(1, samples);
  });
  // The two differ only by the phase that the offset gives to each mode. The top mode has lost its sine.
  const { coefficients } = shifted(other, OFFSET / points);
  const gaps = coefficients.subarray(0, -2).map((value, j) => Math.abs(value - one.coefficients[j]));
  return greatest(gaps) - (isolatedRoughness(values) + isolatedRoughness(moved)) / points;
}

/** Σ|δ⁴u| where that stands out from its surroundings. A jump J gives 8J, and moves a coefficient by at most 2J/n. */
function isolatedRoughness(u: Float64Array): number {
  const last = u.length - 1;
  const rough = u.map((value, j) =>
    Math.abs(6 * value - 4 * (u[(j - 1) & last] + u[(j + 1) & last]) + u[(j - 2) & last] + u[(j + 2) & last]),
  );
  const surroundings = [-8, -7, -6, -5, 5, 6, 7, 8];
  return rough.reduce(
    (sum, value, j) =>
      surroundings.every((step) => value > 4 * rough[(j + step) & last]) ? sum + value : sum,
    0,
  );
}

/** How far u, within `reach` of x, leaves the range that a jump, a corner or a cusp there would keep it in. */
function heightOfPulse(u: (x: number) => number, x: number, reach: number): number {
  const sides = [-1, 1].map((side) => [1, 2, 3].map((steps) => u(x + side * steps * reach)));
  const bend = greatest(sides.map(([near, middle, far]) => Math.abs(near - 2 * middle + far)));
  const expected = sides.flatMap(([near, middle]) => [near, 2 * near - middle]);
  // The value at x itself may be an exception, as that of sign(x) is.
  const distances = range(30).map((halvings) => reach / 2 ** (halvings + 1));
  const inside = distances
    .flatMap((distance) => [x - distance, x + distance])
    .filter((at) => at !== x)
    .map(u);
  return Math.max(greatest(inside) - greatest(expected), least(expected) - least(inside)) - 32 * bend;
}

/** The points are irrational, because the value at a jump itself, as of round(x) at ½, does not change the wave. */
function warnOfDialects(context: ProblemContext, { expression, periodize }: ExpressionSource): void {
  const { length, origin } = statedDomain(context);
  const places = (periodize ? [-1, 0, 1] : [0]).flatMap((image) =>
    range(DIALECT_POINTS).map((j) => origin + length * (image + (j + OFFSET) / DIALECT_POINTS)),
  );
  const doubt = doubtAbout(expression, parseExpression(expression), symbolsOf(length), places);
  if (doubt) context.warn(`${quoted(expression)} ${doubt}`);
}
