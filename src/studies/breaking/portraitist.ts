// Records what the page shows of a path. Looking does not change the path.
import { greatest, least, range, total } from '#arrays';
import type { CharacteristicPath } from '#characteristics';
import { pointsOf, type Profile } from '#characteristics/profile';
import type { Portrait } from '#spec/schemas/breaking';
import type { Interpretation } from './interpretations.js';
import type { Outcome } from './settle.js';

const MOMENTS = 40;
/** Besides the one at the start. */
const PROFILES = 3;
const CHARACTERISTICS = 32;
/** Points of a profile are about this share of the picture apart. */
const GRAIN = 1 / 80;

export class Portraitist {
  readonly portrait: Portrait;

  constructor(
    private readonly wave: CharacteristicPath,
    { profile }: Interpretation,
    private readonly guide: Outcome,
    begun?: Portrait,
  ) {
    this.portrait = structuredClone(begun) ?? { time: [], leastSlope: [], characteristics: [], profiles: [] };
    if (begun) return;
    const kinks = profile.kinks.slice(0, CHARACTERISTICS).map(({ x }) => x);
    this.portrait.characteristics = [...new Set([guide.label, ...kinks, ...spreadLabels(profile)])]
      .filter((start) => wave.layout.positionOf(wave.labels, start) !== undefined)
      .map((start) => ({ start, x: [] }));
    this.look(false);
  }

  look(isLast: boolean): void {
    const { layout, labels, breaking, isLost, time: now } = this.wave;
    const { time, leastSlope, characteristics, profiles } = this.portrait;
    const isDue = (count: number, last: number | undefined): boolean => {
      const share = (t: number): number => Math.min(Math.floor((count * t) / this.guide.time), count - 1);
      return isLast || last === undefined || share(now) > share(last);
    };
    if (isLost) return;
    if (isDue(MOMENTS, time.at(-1))) {
      time.push(now);
      if (!breaking) leastSlope.push(short(layout.leastSlope(labels)));
      for (const { start, x } of characteristics) x.push(short(layout.positionOf(labels, start) ?? NaN));
    }
    if (isDue(PROFILES, profiles.at(-1)?.time))
      profiles.push({ time: now, ...thinned(layout.outline(labels), labels.length) });
  }
}

/** The portrait of a wave that was certain to survive, and so was not run. */
export function stillPortrait({ length, pieces }: Profile): Portrait {
  const outline = pieces.flatMap((piece) =>
    pointsOf(piece, Math.ceil(2048 / pieces.length) + 16)
      .slice(0, -1)
      .map((x): [number, number] => [x, piece.u(x)]),
  );
  return {
    time: [],
    leastSlope: [],
    characteristics: [],
    profiles: [{ time: 0, ...thinned(outline, length) }],
  };
}

function short(value: number): number {
  return Number(value.toPrecision(6)) + 0;
}

/** The characteristics to draw. Half of them start evenly spaced, and half where u changes. */
function spreadLabels({ length, pieces }: Profile): number[] {
  const intervals = Math.ceil(2048 / pieces.length);
  const points = pieces.flatMap((piece) => pointsOf(piece, intervals).map((x) => ({ x, u: piece.u(x) })));
  const changes = points.map(({ u }, j) => Math.abs(u - (points[j - 1]?.u ?? u)));
  const variation = total(changes) || 1;
  let changed = 0;
  const shares = points.map(({ x }, j) => (x / length + (changed += changes[j]) / variation) / 2);
  return range(CHARACTERISTICS).flatMap(
    (k) => points[shares.findIndex((share) => share >= (k + 0.5) / CHARACTERISTICS)]?.x ?? [],
  );
}

/** Moved into one period, without the points that the eye would not miss. */
function thinned(outline: readonly [number, number][], length: number): { x: number[]; u: number[] } {
  const points = outline.map(([x, u]) => [((x % length) + length) % length, u]);
  const seam = points.findIndex(([x], j) => x < (points[j - 1]?.[0] ?? 0) - length / 2);
  const inOrder = seam < 0 ? points : [...points.slice(seam), ...points.slice(0, seam)];
  const heights = inOrder.map(([, u]) => u);
  const height = greatest(heights) - least(heights) || 1;
  const kept = [inOrder[0]];
  inOrder.forEach(([x, u], j) => {
    const [lastX, lastU] = kept[kept.length - 1];
    const distance = Math.hypot((x - lastX) / length, (u - lastU) / height / 2);
    const isTurn = (heights[j + 1] - u) * (u - heights[j - 1]) <= 0 && Math.abs(u - lastU) > height / 1000;
    if (distance > GRAIN || isTurn || j === inOrder.length - 1) kept.push([x, u]);
  });
  const every = Math.ceil(kept.length / 2000);
  const shown = kept.filter((_, j) => j % every === 0);
  return { x: shown.map(([x]) => short(x)), u: shown.map(([, u]) => short(u)) };
}
