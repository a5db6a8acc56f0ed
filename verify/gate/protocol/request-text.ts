// A request of either protocol, as it is saved and as a message describes it.
import type { AdvanceRequest } from '#spec/schemas/protocol';
import { counted, formatNumber } from '#text/format';
import { type GridTask, type GridValues, pointsIn } from '../grid/grid-solver.js';
import type { Request } from '../scheme/request.js';

export function lineOf<Asked extends object>(request: Asked): Asked & Pick<AdvanceRequest, 'id' | 'op'> {
  return { id: 1, op: 'advance', ...request };
}

export function describe(request: Request | GridTask<GridValues>): string {
  const { length, steps, dt } = request;
  const run = `length ${formatNumber(length)}, ${counted(steps, 'step')} of dt = ${formatNumber(dt)}`;
  if ('values' in request)
    return `${pointsIn(request.values)} points, ${run}, ${(request.forcing ?? request.brownian) ? 'forcing' : 'no forcing'}`;
  const { state, sigma, seed } = request;
  const noise = sigma.length === 0 ? 'no noise' : `sigma of length ${sigma.length}`;
  return `N = ${state.cos.length}, ${run}, ${noise}${seed === undefined ? '' : `, seed ${seed}`}`;
}
