import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import type { Sampling } from '#harness';
import { formatNumber } from '#text/format';
import type { Trial } from './trial.js';

type Parameters = Readonly<Record<string, number>>;

/** Data that depend on a few positive numbers. */
export interface Family<Given extends Parameters = Parameters> {
  readonly name: string;
  /** Where theory says that an inequality binds. The controls are tried on these alone, so that no seed can miss. */
  readonly starts: readonly Given[];
  /** A parameter without a range keeps the value of its start. */
  readonly ranges: Partial<Record<keyof Given, readonly [number, number]>>;
  at(parameters: Given): Omit<Trial, 'datum'>;
}

export function family<Given extends Parameters>(described: Family<Given>): Family {
  return described;
}

interface Visit {
  readonly family: Family;
  readonly parameters: Parameters;
  readonly trial: Trial;
}

/** How far a trial is from refuting something. */
export type Distance = (trial: Trial) => number;

/**
 * Every start, then random members of each family, then for each distance a walk downhill from the closest member so far.
 * The parameters vary on a logarithmic scale.
 */
export function search(
  families: readonly Family[],
  distances: readonly Distance[],
  { seed, sized }: Sampling,
): { starts: Trial[]; all: Trial[] } {
  const stream = new RandomStream('search', seed);
  const varied = (of: Family, from: Parameters, vary: (share: number) => number): Visit => {
    const parameters = { ...from };
    for (const [key, [low, high]] of Object.entries(of.ranges as Record<string, [number, number]>)) {
      const share = Math.log(Math.max(from[key], low) / low) / Math.log(high / low);
      parameters[key] = Number((low * (high / low) ** Math.min(1, Math.max(0, vary(share)))).toPrecision(3));
    }
    return visit(of, parameters);
  };

  const starts = families.flatMap((of) => of.starts.map((start) => visit(of, start)));
  const drawn = families.flatMap((of) =>
    range(sized(1, 6)).map(() => varied(of, of.starts[0], () => stream.uniform())),
  );
  const visits = [...starts, ...drawn];
  for (const distance of visits.length > 0 ? distances : []) {
    let closest = visits.reduce((one, other) => (distance(other.trial) < distance(one.trial) ? other : one));
    for (let step = 0; step < sized(0, 5); step++) {
      const next = varied(
        closest.family,
        closest.parameters,
        (share) => share + (stream.uniform() - 0.5) / 6,
      );
      visits.push(next);
      if (distance(next.trial) < distance(closest.trial)) closest = next;
    }
  }
  return { starts: starts.map(({ trial }) => trial), all: visits.map(({ trial }) => trial) };
}

function visit(of: Family, parameters: Parameters): Visit {
  const values = Object.entries(parameters).map(([key, value]) => `${key} ${formatNumber(value, 3)}`);
  return {
    family: of,
    parameters,
    trial: { datum: `${of.name}: ${values.join(', ')}`, ...of.at(parameters) },
  };
}
