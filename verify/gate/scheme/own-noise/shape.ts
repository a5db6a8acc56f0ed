import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { greatest, total } from '#arrays';
import { distributionGap, FALSE_ALARM_RATE } from '#harness';
import { formatNumber } from '#text/format';
import { type Evidence, LOOKS } from './evidence.js';
import type { Sample } from './sample.js';

/** The greatest gap between the distribution function of all the draws and the normal one. */
export function gapFromNormal(sample: Sample): Evidence {
  const width = sample.draws[0].length;
  const all = new Float64Array(width * sample.draws.length);
  sample.draws.forEach((draw, index) => all.set(draw, index * width));
  all.sort();
  return {
    value: distributionGap(all),
    bound: {
      atLeast: 0,
      atMost: Math.sqrt(Math.log((2 * LOOKS) / FALSE_ALARM_RATE) / (2 * all.length)),
      reason: 'the inequality of Dvoretzky, Kiefer and Wolfowitz',
      falseAlarmRate: FALSE_ALARM_RATE,
    },
    samples: all.length,
    sample,
    cause: () => shapeFault(all),
  };
}

/** The largest draw in size. Tails that are cut off at three or four hardly move the distribution function. */
export function largestDraw(sample: Sample): Evidence {
  const samples = sample.draws.length * sample.draws[0].length;
  const value = greatest(sample.draws.map((draw) => greatest(draw.map(Math.abs))));
  const rate = FALSE_ALARM_RATE / (2 * LOOKS);
  const exceededBy = (count: number): number => -normalQuantile(count / samples / 2, 0, 1);
  // If λ draws are expected beyond a level, the chance of none is under exp(−λ), and the chance of any is under λ.
  const [atLeast, atMost] = [exceededBy(-Math.log(rate)), exceededBy(rate)];
  return {
    value,
    bound: {
      atLeast,
      atMost,
      reason: `the largest of ${samples} normal draws`,
      falseAlarmRate: FALSE_ALARM_RATE,
    },
    samples,
    sample,
    cause: () =>
      value < atLeast
        ? `The draws are cut off at about ${formatNumber(value, 2)} standard deviations, but must be normal.`
        : 'Some draws are far too large to be normal.',
  };
}

function shapeFault(draws: Float64Array): string {
  const kurtosis = (draws.length * total(draws.map((z) => z ** 4))) / total(draws.map((z) => z * z)) ** 2;
  if (Math.abs(kurtosis - 1) < 0.05) return 'The draws are ±√dt, but must be normal.';
  if (Math.abs(kurtosis - 1.8) < 0.05) return 'The draws are uniform, but must be normal.';
  return `The draws are not normal: their kurtosis is ${formatNumber(kurtosis, 3)}, and a normal one's is 3.`;
}
