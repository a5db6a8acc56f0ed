import { blocks, greatest, range } from '#arrays';
import type { Increments } from '#galerkin';
import {
  atMost,
  correlationScore,
  distributionBound,
  distributionGap,
  farthest,
  meanSquare,
  type Measurement,
  normalBound,
  repeats,
  roundOff,
  varianceBound,
} from '#harness';
import { defineCheck } from '#paper/context';
import { formatNumber } from '#text/format';

/** The cosine and sine increments of 56 modes: more than the paper forces. */
const SLOTS = 112;
const STEPS = 16;
const DT = 0.03;

/** All increments of the paths over √τ, laid out by path, then step, then slot. */
function draws(paths: readonly Increments[], dt: number = DT): Float64Array {
  const all = new Float64Array(paths.length * STEPS * SLOTS);
  blocks(all, SLOTS).forEach((step, index) => paths[Math.floor(index / STEPS)].next(dt, step));
  return all.map((value) => value / Math.sqrt(dt));
}

function tests(x: Float64Array, nextSeed: Float64Array): Record<string, Omit<Measurement, 'quantity'>> {
  const samples = x.length;
  const perSlot = samples / SLOTS;
  const slots = range(SLOTS).map((slot) => new Float64Array(perSlot).map((_, row) => x[row * SLOTS + slot]));
  const pairs = slots.flatMap((one, i) => slots.slice(0, i).map((other) => correlationScore(one, other)));
  const lagged = (lag: number): number => correlationScore(x, x.subarray(lag));
  const sorted = Float64Array.from([...x, ...nextSeed]).sort();

  const variance = (value: number, degrees: number, count: number): Omit<Measurement, 'quantity'> => {
    const bound = varianceBound(degrees, count);
    return {
      value,
      bound,
      samples: degrees,
      detects: `a strength off by ${formatNumber(50 * (bound.atMost - 1), 2)}%`,
    };
  };
  const score = (scores: number[], size: number): Omit<Measurement, 'quantity'> => {
    const bound = normalBound(scores.length);
    const detects = `a correlation or mean of ${formatNumber(bound.atMost / Math.sqrt(size), 2)}`;
    return { value: farthest(scores), bound, samples: size, detects };
  };
  const ones = new Float64Array(samples).fill(1);
  return {
    'variance / τ of all increments': variance(meanSquare(x), samples, 1),
    'variance / τ of the worst single mode': variance(farthest(slots.map(meanSquare), 1), perSlot, SLOTS),
    'score of the mean': score([correlationScore(ones, x)], samples),
    'worst score between two modes or parts': score(pairs, perSlot),
    'worst score between neighbouring parts, modes, steps, paths and seeds': score(
      [...[1, 2, SLOTS, 2 * SLOTS, STEPS * SLOTS].map(lagged), correlationScore(x, nextSeed)],
      samples,
    ),
    'gap to the normal distribution': {
      value: distributionGap(sorted),
      bound: distributionBound(sorted.length),
      samples,
    },
    'values drawn twice': {
      value: repeats(sorted),
      bound: atMost(3, 'among two million doubles, four chance repeats have a probability under 1e-15'),
      samples,
    },
  };
}

export default defineCheck({
  title: 'The increments are those of independent Brownian motions',
  kind: 'statistical',
  claim: String.raw`The increments $\Delta\beta$ are normal with mean $0$ and variance $\tau$, and independent between modes, cosine and sine parts, steps, paths and seeds. A seed and a path number always give the same ones, and a coarse increment is the sum of the fine ones.`,
  run({ solver, seed, sized }) {
    const paths = sized(40, 500);
    const ensemble = (ofSeed: number, count: number = paths): Increments[] =>
      range(count).map((path) => solver.brownianPath(ofSeed, path));
    const [x, nextSeed] = [draws(ensemble(seed)), draws(ensemble(seed + 1))];

    const fine = draws(ensemble(seed, 1), DT / STEPS);
    const coarse = new Float64Array(SLOTS);
    solver.summedFrom(solver.brownianPath(seed, 0), DT / STEPS).next(DT, coarse);
    const sums = coarse.map(
      (_, slot) => range(STEPS).reduce((sum, k) => sum + fine[k * SLOTS + slot], 0) / Math.sqrt(STEPS),
    );
    const gap = (one: Float64Array, other: Float64Array): number =>
      greatest(other.map((value, j) => Math.abs(value - one[j])));

    const few = 20 * STEPS * SLOTS;
    const control = (
      wrong: string,
      test: string,
      change: (value: number, j: number) => number,
    ): { wrong: string } & Omit<Measurement, 'quantity'> => ({
      ...tests(x.subarray(0, few).map(change), nextSeed.subarray(0, few).map(change))[test],
      wrong,
    });

    return {
      inputs: { paths, steps: STEPS, modes: SLOTS / 2, τ: DT },
      measurements: [
        ...Object.entries(tests(x, nextSeed)).map(([quantity, test]) => ({ quantity, ...test })),
        {
          quantity: 'change when a path is drawn again',
          value: gap(x, draws(ensemble(seed, 2))),
          bound: atMost(0, 'a path depends on its seed and number alone'),
          samples: 2 * STEPS * SLOTS,
        },
        {
          quantity: 'coarse increment less the sum of the fine ones, over √τ',
          value: gap(
            sums,
            coarse.map((value) => value / Math.sqrt(DT)),
          ),
          bound: roundOff(64, `a sum of ${STEPS} rounded terms, of sizes up to 4`),
          samples: SLOTS,
        },
      ],
      controls: [
        control('noise 5% too strong', 'variance / τ of all increments', (value) => 1.05 * value),
        control(
          'one draw for the cosine and the sine',
          'worst score between two modes or parts',
          (_, j) => x[j - (j % 2)],
        ),
        control('coin tosses for normal draws', 'gap to the normal distribution', Math.sign),
      ],
    };
  },
});
