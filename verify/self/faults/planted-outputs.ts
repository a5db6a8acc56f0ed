// The pinned outputs of the built-in solver, with the fault planted that the settings name, if they name one.
import type { Observation, Observe, OutputRequest } from '#harness';
import { observe } from '../pins/observe.js';
import { inOrder, type Task } from '#runs/threads/in-order';
import { solverFor } from './catalogue.js';

export { pinnedOutputs } from '../pins/observe.js';

interface Order {
  readonly fault?: string;
  readonly request: OutputRequest['request'];
}

export function observeOne({ fault, request }: Order): Promise<Observation> {
  return observe(solverFor({ fault }), request);
}

const TASK: Task<Order, Observation> = { module: 'verify/self/faults/planted-outputs', run: observeOne };

/** A request names its own method and back end, so those of the run do not matter. */
export function builtInOutputs(fault: string | undefined, threads: number): Observe {
  return async (requests) => {
    const orders = requests.map((request) => ({ fault, request }));
    const observations: Observation[] = [];
    for await (const observation of inOrder(TASK, orders, threads)) observations.push(observation);
    return observations;
  };
}
