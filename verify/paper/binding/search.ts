import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import type { Sampling } from '#harness';
import { formatNumber } from '#text/format';
import type { Example, Measured } from './example.js';

type Parameters = Readonly<Record<string, number>>;

/** Data that depend on a few positive numbers, such as a peak on its height and length. */
export interface Family<Given extends Parameters = Parameters> {
  readonly name: string;
  /** The members on which theory says that an inequality binds. Controls use only these, so they fail on every seed. */
  readonly starts: readonly Given[];
  /** A parameter without a range keeps the value of its start. */
  readonly ranges: Partial<Record<keyof Given, readonly [number, number]>>;
  at(parameters: Given): Measured;
}

export function family<Given extends Parameters>(described: Family<Given>): Family {
  return described;
}

interface Member {
  readonly family: Family;
  readonly parameters: Parameters;
  readonly example: Example;
}

/** How far an example is from refuting something. */
export type Distance = (example: Example) => number;

/**
 * Tries every start, then random members of each family. Then, for each distance, it walks downhill from the closest
 * member so far. The parameters vary on a logarithmic scale.
 */
export function search(
  families: readonly Family[],
  distances: readonly Distance[],
  { seed, sized }: Sampling,
): { starts: Example[]; all: Example[] } {
  const stream = new RandomStream('search', seed);
  const varied = (of: Family, from: Parameters, vary: (share: number) => number): Member => {
    const parameters = { ...from };
    for (const [key, [low, high]] of Object.entries(of.ranges as Record<string, [number, number]>)) {
      const share = Math.log(Math.max(from[key], low) / low) / Math.log(high / low);
      parameters[key] = Number((low * (high / low) ** Math.min(1, Math.max(0, vary(share)))).toPrecision(3));
    }
    return memberOf(of, parameters);
  };

  const starts = families.flatMap((of) => of.starts.map((start) => memberOf(of, start)));
  const drawn = families.flatMap((of) =>
    range(sized(1, 6)).map(() => varied(of, of.starts[0], () => stream.uniform())),
  );
  const tried = [...starts, ...drawn];
  for (const distance of tried.length > 0 ? distances : []) {
    let closest = tried.reduce((one, other) =>
      distance(other.example) < distance(one.example) ? other : one,
    );
    for (let step = 0; step < sized(0, 5); step++) {
      const next = varied(
        closest.family,
        closest.parameters,
        (share) => share + (stream.uniform() - 0.5) / 6,
      );
      tried.push(next);
      if (distance(next.example) < distance(closest.example)) closest = next;
    }
  }
  return { starts: starts.map(({ example }) => example), all: tried.map(({ example }) => example) };
}

function memberOf(of: Family, parameters: Parameters): Member {
  const values = Object.entries(parameters).map(([key, value]) => `${key} ${formatNumber(value, 3)}`);
  return {
    family: of,
    parameters,
    example: { ...of.at(parameters), datum: `${of.name}: ${values.join(', ')}` },
  };
}
