// Our own solvers as black boxes: an accurate one to compare with, and wrong ones for controls.
import { applyDrift, backendOver, namedTableau, referenceDrift } from '#galerkin';
import { driftFrom } from '#paper/controls/drifts';
import { createSolver, type Solver } from '#solver';
import { type Field, fromSeries } from '#spectral';
import { advance } from '../protocol/answer.js';
import { type Advance, noiselessRequest, type Request, startOf } from './request.js';

/** The built-in solver with this method, and with some of its parts replaced. */
export function builtIn(method: string = 'midpoint', parts: Partial<Solver> = {}): Advance {
  const solver = { ...createSolver({ tableau: namedTableau(method), backend: 'reference' }), ...parts };
  return (request) => Promise.resolve(fromSeries(request.length, advance(solver, request)));
}

/** The built-in solver with a planted mistake: the parts of each request that it reads wrongly. */
export function misreading(misread: (request: Request) => Partial<Request>): Advance {
  const right = builtIn();
  return (request) => right({ ...request, ...misread(request) });
}

export function withDrift(F: (U: Field) => Field): Advance {
  return builtIn('midpoint', { backend: backendOver((space) => driftFrom(space, F)) });
}

/** F_N(U) */
export function trueDrift(U: Field): Field {
  return applyDrift(referenceDrift(U), U);
}

const sixthOrder = builtIn('gauss3');

/** The solution of dU/dt = F_N(U) at the end of a request whose steps have this stride, to round-off. */
export function accurateSolution(request: Request, stride: number): Promise<Field> {
  const steps = Math.ceil((request.steps * stride) / 0.025);
  return sixthOrder(noiselessRequest(startOf(request), (request.steps * request.dt) / steps, steps));
}
