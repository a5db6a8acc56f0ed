import { accumulate, range, total } from '#arrays';
import { FALSE_ALARM_RATE, studentLimit } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import { formatNumber } from '#text/format';
import { type Evidence, LOOKS } from './evidence.js';
import { drawName, type Sample } from './sample.js';

type Draws = readonly Float64Array[];
type Statistics = Record<string, (draw: Float64Array) => number>;

/** The strongest correlation between two draws of one reply. */
export function withinReplies(samples: readonly Sample[]): Evidence[] {
  return samples.map((sample) =>
    strongestCorrelation(sample, sample.draws, sample.draws, samples.length, (i, j, r) => {
      const pair = `${drawName(j)} and ${drawName(i)}`;
      return Math.abs(r) > 0.999
        ? `One draw serves for both ${pair}: each needs its own.`
        : `The draws for ${pair} are correlated, but must be independent.`;
    }),
  );
}

/** The strongest correlation between any draw for one seed and any draw for the next. */
export function betweenSeeds(samples: readonly Sample[]): Evidence[] {
  return samples.map((sample) => {
    const [even, odd] = [0, 1].map((parity) => sample.draws.filter((_, index) => index % 2 === parity));
    return strongestCorrelation(
      sample,
      even,
      odd,
      samples.length,
      (i, j) =>
        `Neighbouring seeds share draws (${drawName(i)} for seed n, ${drawName(j)} for n + 1): ` +
        'seed one good generator once, and never with seed + step or seed + mode.',
    );
  });
}

function strongestCorrelation(
  sample: Sample,
  left: Draws,
  right: Draws,
  alongside: number,
  cause: (i: number, j: number, r: number) => string,
): Evidence {
  const [count, width] = [right.length, right[0].length];
  const [leftSizes, rightSizes] = [left, right].map((draws) =>
    range(width).map((j) => Math.sqrt(total(draws.map((draw) => draw[j] ** 2)))),
  );
  let [value, pair] = [0, [0, 0]];
  for (const i of range(width)) {
    const products = new Float64Array(width);
    right.forEach((draw, n) => accumulate(products, left[n][i], draw));
    for (const j of range(left === right ? i : width)) {
      const r = products[j] / (leftSizes[i] * rightSizes[j]);
      if (Math.abs(r) > Math.abs(value)) [value, pair] = [r, [i, j]];
    }
  }
  // For independent normals r √((n − 1)/(1 − r²)) has Student's distribution exactly.
  const t = studentLimit(count, LOOKS * alongside * width ** 2);
  const limit = t / Math.sqrt(count - 1 + t * t);
  const reason = `the exact distribution of a correlation of ${count} normal pairs, for the worst of all pairs`;
  const bound = { atLeast: -limit, atMost: limit, reason, falseAlarmRate: FALSE_ALARM_RATE };
  return { value, bound, samples: count, sample, cause: () => cause(pair[0], pair[1], value) };
}

/** Averages over all modes, which see a correlation too weak to show in any one pair. */
export function pooledProducts(samples: readonly Sample[]): Evidence[] {
  const meanProduct =
    (lag: number, stride: number) =>
    (draw: Float64Array): number => {
      const count = Math.ceil((draw.length - lag) / stride);
      return total(range(count).map((j) => draw[j * stride] * draw[j * stride + lag])) / count;
    };
  const products = {
    'the cosine and the sine of a mode': meanProduct(1, 2),
    'neighbouring modes': meanProduct(2, 1),
  };
  return meansOf(
    samples,
    () => products,
    (name) => `The draws for ${name} are correlated, but must be independent.`,
  );
}

const offCentre = (name: string, mean: number): string =>
  `The draws for ${name} have the mean ${formatNumber(mean, 2)} √dt, but must have none.`;

export function overallMeans(samples: readonly Sample[]): Evidence[] {
  return meansOf(samples, (width) => ({ 'all modes': (draw) => total(draw) / width }), offCentre);
}

export function singleMeans(samples: readonly Sample[]): Evidence[] {
  const eachDraw = (width: number): Statistics =>
    Object.fromEntries(range(width).map((j) => [drawName(j), (draw: Float64Array) => draw[j]]));
  return meansOf(samples, eachDraw, offCentre);
}

/** Statistics of a reply that are symmetric about zero. */
function meansOf(
  samples: readonly Sample[],
  statisticsOf: (width: number) => Statistics,
  cause: (name: string, mean: number) => string,
): Evidence[] {
  const statistics = samples.flatMap((sample) =>
    Object.entries(statisticsOf(sample.draws[0].length)).map(([name, of]) => ({ sample, name, of })),
  );
  return statistics.map(({ sample, name, of }) => {
    const found = estimate(sample.draws.map(of));
    const reach = studentLimit(found.samples, LOOKS * statistics.length) * found.standardError;
    const reason = `Student's t, for the worst of ${statistics.length} means`;
    const bound = { atLeast: -reach, atMost: reach, reason, falseAlarmRate: FALSE_ALARM_RATE };
    return { value: found.mean, bound, samples: found.samples, sample, cause: () => cause(name, found.mean) };
  });
}

/** The share of seeds whose reply an earlier seed gave already. */
export function repeatedReplies(sample: Sample): Evidence {
  const { draws } = sample;
  const different = new Set(draws.map((draw) => draw.join())).size;
  return {
    value: 1 - different / draws.length,
    bound: {
      atLeast: 0,
      atMost: 0.01,
      reason: 'a generator that hashes its seed to 32 bits repeats a reply now and then',
      falseAlarmRate: FALSE_ALARM_RATE,
    },
    samples: draws.length,
    sample,
    cause: () =>
      different > 1
        ? `${draws.length} seeds give only ${different} different replies: part of the seed is lost.`
        : draws[0].every((draw) => Math.abs(draw) < 1e-3)
          ? 'With a seed, no noise is added: draw the increments, or say "ownNoise": false.'
          : 'The seed is ignored: every seed gives the same noise.',
  };
}
