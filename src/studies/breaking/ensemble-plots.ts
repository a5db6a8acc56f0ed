import { greatest, least, range } from '#arrays';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import type { Breaking } from '#spec/schemas/breaking';
import type { Plot } from '#spec/schemas/plot';
import { formatNumber } from '#text/format';
import { breaksAmong } from './breaking-result.js';

export function ensemblePlots(result: Breaking): Plot[] {
  const times = breaksAmong(result.paths)
    .map(({ time }) => time)
    .sort((s, t) => s - t);
  return [probability(result, times), ...(times.length > 1 ? [histogram(result, times)] : [])];
}

/** The mark of Theorem 2.1, if it applies. */
export function promise({ theorem }: Breaking): NonNullable<Plot['marks']> {
  return theorem?.applies ? [{ label: 'T₀', x: theorem.time }] : [];
}

/** A staircase of more steps than this looks no different. */
const MOST_STAIRS = 200;

function probability(result: Breaking, times: readonly number[]): Plot {
  const { paths, endTime } = result;
  const { confidence } = result.probability;
  const stairs = Math.min(MOST_STAIRS, times.length);
  const counts = range(stairs).map((k) => Math.round(((k + 1) * times.length) / stairs));
  // Once every path has broken, nothing more happens.
  const end = times.length === paths.length ? Math.min(endTime, 1.1 * times[times.length - 1]) : endTime;
  const corners = [
    [0, 0],
    ...counts.flatMap((count) => {
      const t = times[count - 1];
      return [
        [t, count - 1],
        [t, count],
      ];
    }),
    [end, times.length],
  ];
  const intervals = corners.map(([, count]) => binomialInterval(count, paths.length, confidence));
  return {
    title: 'Probability of breaking by t',
    caption: `The band is the exact ${formatNumber(100 * confidence, 12)}% interval for each single t.`,
    x: { label: 't' },
    y: { label: 'probability' },
    curves: [
      {
        label: 'share of the paths',
        x: corners.map(([t]) => t),
        y: intervals.map(({ estimate }) => estimate),
        low: intervals.map(({ lower }) => lower),
        high: intervals.map(({ upper }) => upper),
      },
    ],
    marks: promise(result),
  };
}

function histogram({ paths, endTime }: Breaking, times: readonly number[]): Plot {
  const bins = Math.min(40, Math.max(2, Math.ceil(Math.sqrt(times.length))));
  const first = least(times);
  const width = (greatest(times) - first || 1e-6 * first) / bins;
  const counts = range(bins).map(() => 0);
  for (const time of times) counts[Math.min(bins - 1, Math.floor((time - first) / width))]++;
  const whole = paths.length - times.length;
  return {
    title: 'Breaking times',
    caption:
      whole > 0
        ? `Not counted: the ${whole} of ${paths.length} that survive to t = ${formatNumber(endTime, 8)}.`
        : undefined,
    x: { label: 't' },
    y: { label: 'paths' },
    curves: [
      {
        label: 'paths that break',
        style: 'bars',
        x: counts.map((_, k) => first + (k + 0.5) * width),
        y: counts,
      },
    ],
  };
}
