import type { Breaking, Portrait } from '#spec/schemas/breaking';
import type { Curve, Plot } from '#spec/schemas/plot';
import { formatNumber } from '#text/format';
import { type Break, isCertain } from './breaking-result.js';
import { promise } from './ensemble-plots.js';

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
