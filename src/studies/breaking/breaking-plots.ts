import { greatest, least, range } from '#arrays';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import type { Breaking, Portrait } from '#spec/schemas/breaking';
import type { Curve, Plot } from '#spec/schemas/plot';
import { formatNumber } from '#text/format';
import { type Break, breaksAmong, isCertain } from './breaking-result.js';

export function pathPlots(result: Breaking, portrait: Portrait): Plot[] {
  const [fate] = result.paths;
  const broken = fate.broke ? fate : undefined;
  if (portrait.time.length === 0) return [profiles(result, portrait)];
  return [
    characteristics(result, portrait, broken),
    profiles(result, portrait, broken),
    slope(result, portrait, broken),
  ];
}

export function ensemblePlots(result: Breaking): Plot[] {
  const times = breaksAmong(result.paths)
    .map(({ time }) => time)
    .sort((s, t) => s - t);
  return [probability(result, times), ...(times.length > 1 ? [histogram(result, times)] : [])];
}

function domainOf({ problem }: Breaking): { origin: number; length: number } {
  return { origin: Number(problem.origin), length: Number(problem.length) };
}

function characteristics(result: Breaking, portrait: Portrait, broken?: Break): Plot {
  const { origin, length } = domainOf(result);
  const kinks = new Set(result.kinks?.map(({ position }) => position));
  const curves = portrait.characteristics.flatMap(({ start, x }, index) => {
    const isBreaking = broken !== undefined && index === 0;
    const isKink = kinks.has(origin + start);
    const look: Pick<Curve, 'label' | 'style'> =
      isBreaking || isKink
        ? { label: isBreaking ? 'the one that breaks' : 'from a kink' }
        : { label: 'characteristics', style: 'faint' };
    return inOnePeriod(x, portrait.time, length).map((part) => ({
      ...look,
      y: part.t,
      x: part.x.map((at) => origin + at),
    }));
  });
  return {
    title: 'Characteristics',
    caption: `Each line moves with the velocity u at its place.${broken ? ' The wave breaks where neighbouring lines first meet.' : ''}`,
    x: { label: 'x' },
    y: { label: 't' },
    curves: [
      ...curves.reverse(),
      ...(broken
        ? [{ label: 'breaking', style: 'points' as const, x: [broken.position], y: [broken.time] }]
        : []),
    ],
  };
}

/** A line on the torus as lines on [0, L], cut where it leaves at one end and comes back at the other. */
function inOnePeriod(
  x: readonly number[],
  t: readonly number[],
  length: number,
): { x: number[]; t: number[] }[] {
  let turn = Math.floor(x[0] / length);
  const parts = [{ x: [x[0] - turn * length], t: [t[0]] }];
  const add = (at: number, time: number): void => {
    parts[parts.length - 1].x.push(at - turn * length);
    parts[parts.length - 1].t.push(time);
  };
  for (let k = 1; k < x.length; k++) {
    while (turn !== Math.floor(x[k] / length) && parts.length < MOST_TURNS) {
      const direction = Math.sign(x[k] - x[k - 1]);
      const edge = (turn + Math.max(direction, 0)) * length;
      const time = t[k - 1] + ((t[k] - t[k - 1]) * (edge - x[k - 1])) / (x[k] - x[k - 1]);
      add(edge, time);
      turn += direction;
      parts.push({ x: [edge - turn * length], t: [time] });
    }
    if (parts.length === MOST_TURNS) break;
    add(x[k], t[k]);
  }
  return parts.filter((part) => part.t[part.t.length - 1] > part.t[0]);
}

/** More would fill the picture. */
const MOST_TURNS = 40;

function profiles(result: Breaking, portrait: Portrait, broken?: Break): Plot {
  const { origin } = domainOf(result);
  return {
    title: portrait.time.length > 0 ? 'Profiles' : 'Initial data',
    caption: broken && 'u stays bounded and continuous as its slope becomes infinite.',
    x: { label: 'x' },
    y: { label: 'u' },
    curves: portrait.profiles.map(({ time, x, u }) => ({
      label: `t = ${formatNumber(time, 4)}`,
      x: x.map((at) => origin + at),
      y: u,
    })),
    marks: broken ? [{ label: 'breaks here', x: broken.position }] : [],
  };
}

function slope(result: Breaking, { time, leastSlope }: Portrait, broken?: Break): Plot {
  // The very last values would flatten all the others.
  const x = time.slice(0, leastSlope.length).filter((t) => !broken || t <= 0.98 * broken.time);
  const curves: Curve[] = [{ label: 'computed', x, y: leastSlope.slice(0, x.length) }];
  if (broken)
    curves.push({ label: '−2/(T − t)', style: 'dashed', x, y: x.map((t) => -2 / (broken.time - t)) });
  return {
    title: 'Least slope',
    caption: broken && 'Close to the breaking time T it falls as −2/(T − t).',
    x: { label: 't' },
    y: { label: 'min u_x' },
    curves,
    marks: [
      ...(broken ? [{ label: 'T', x: broken.time }] : []),
      ...(isCertain(result) ? promise(result) : []),
    ],
  };
}

function promise({ theorem }: Breaking): NonNullable<Plot['marks']> {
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
