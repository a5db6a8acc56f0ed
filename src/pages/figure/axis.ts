import { greatest, least, range } from '#arrays';
import { powerOfTen, typesetNumber } from '#text/format';

export interface Axis {
  readonly type: 'linear' | 'log';
  readonly domain: [number, number];
  readonly ticks: number[];
  readonly label: (tick: number) => string;
}

/** Beyond this, the arithmetic of a scale overflows. */
const LARGEST = 1e300;

export function isDrawable(value: number | null | undefined): value is number {
  return typeof value === 'number' && Math.abs(value) < LARGEST;
}

/**
 * An axis that holds the values with a `margin`, a fraction of their range, on each side.
 * A logarithmic one holds those that are positive, and turns linear if there are none.
 */
export function axisOver(values: readonly (number | null)[], log: boolean | undefined, margin: number): Axis {
  const finite = values.filter(isDrawable);
  const positive = finite.filter((value) => value > 1 / LARGEST);
  if (log && positive.length > 0) {
    const [low, high] = widened(positive.map(Math.log10), margin).map(
      (power) => 10 ** Math.max(-307, Math.min(power, 307)),
    );
    return labelled('log', [low, high], logTicks(low, high));
  }
  const [low, high] = widened(finite.length > 0 ? finite : [0], margin);
  return labelled('linear', [low, high], evenTicks(low, high));
}

function widened(values: readonly number[], margin: number): [number, number] {
  const [low, high] = [least(values), greatest(values)];
  const isFlat = high - low <= 1e-12 * Math.abs(high) + 1 / LARGEST;
  const room = isFlat ? (Math.abs(high) > 1 / LARGEST ? Math.abs(high) / 10 : 1) : margin * (high - low);
  return [low - room, high + room];
}

/** Multiples of 1, 2 or 5 times a power of ten, at most `most` + 1 of them. */
function evenTicks(low: number, high: number, most: number = 8): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= most) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  return range(Math.floor(high / step + 1e-9) - first + 1).map((j) =>
    Number(((first + j) * step).toPrecision(15)),
  );
}

function logTicks(low: number, high: number): number[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  if (to - from > 2.4)
    return evenTicks(from, to)
      .filter(Number.isInteger)
      .map((power) => Number(`1e${power}`));
  const ticks = range(4)
    .flatMap((j) => [1, 2, 5].map((factor) => Number(`${factor}e${Math.floor(from) + j}`)))
    .filter((tick) => low <= tick && tick <= high);
  return ticks.length >= 3 ? ticks : evenTicks(low, high, 5);
}

function labelled(type: Axis['type'], domain: [number, number], ticks: number[]): Axis {
  const arePowers = type === 'log' && domain[1] / domain[0] > 1e4;
  const areDecimals = ticks.every((tick) => String(tick).length <= 7 && !String(tick).includes('e'));
  const label = (tick: number): string => {
    if (arePowers) return powerOfTen(Math.round(Math.log10(tick)));
    return areDecimals ? String(tick).replace('-', '−') : typesetNumber(tick, 15).replaceAll('\u00a0', '');
  };
  return { type, domain, ticks, label };
}
