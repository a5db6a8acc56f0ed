import { range } from '#arrays';
import type { AdvanceRequest } from '#spec/schemas/protocol';
import { type Field, fromSeries, type Series, toSeries } from '#spectral';

/** An `advance` request without its envelope. It has either `increments` or a `seed`. */
export interface Request extends Omit<AdvanceRequest, 'id' | 'op'> {
  readonly state: Series;
  readonly sigma: number[];
}

/** All that can be seen of a solver from outside: the state in which a request ends. */
export type Advance = (request: Request) => Promise<Field>;

/**
 * The request for a solver with Strang's splitting. Each step's noise goes into its second half, which makes that
 * splitting the paper's scheme. A request that already has two increments a step is left alone.
 */
export function inHalves<Asked extends Pick<Request, 'steps' | 'increments'>>(request: Asked): Asked {
  if (request.increments?.length !== request.steps) return request;
  const increments = request.increments.flatMap((whole) => {
    const zeros = whole.cos.map(() => 0);
    return [{ cos: zeros, sin: zeros }, whole];
  });
  return { ...request, increments };
}

export function startOf(request: Request): Field {
  return fromSeries(request.length, request.state);
}

/** The protocol allows only states of mean zero. */
export function startingAt(request: Request, U: Field): Request {
  return { ...request, state: { ...toSeries(U), mean: 0 } };
}

export function noiselessRequest(U: Field, dt: number, steps: number = 1): Request {
  const increments = range(steps).map(() => ({ cos: [], sin: [] }));
  return { length: U.length, dt, steps, sigma: [], state: { ...toSeries(U), mean: 0 }, increments };
}

export function withoutNoise(request: Request): Request {
  return noiselessRequest(startOf(request), request.dt, request.steps);
}

/** The same request, with the solver left to draw the increments. */
export function seeded({ length, dt, steps, sigma, state }: Request, seed: number): Request {
  return { length, dt, steps, sigma, state, seed };
}
