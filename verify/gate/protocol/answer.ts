import { InputError, messageOf, NoAnswerError } from '#errors';
import { type Increments, recordedIncrements, type SplittingName, Trajectory } from '#galerkin';
import { VERSION } from '#package';
import type { Solver } from '#solver';
import {
  type AdvanceReply,
  AdvanceRequest,
  type ErrorReply,
  type HelloReply,
  HelloRequest,
} from '#spec/schemas/protocol';
import { fromSeries, type Series, toSeries } from '#spectral';
import { conforming } from '#text/json/schema';

export type Reply = HelloReply | AdvanceReply | ErrorReply;

/** The reply to one line of the solver protocol. A bad request gets an error reply, so the conversation goes on. */
export function answer(solver: Solver, order: number, line: string, splitting?: SplittingName): Reply {
  let id: ErrorReply['id'] = null;
  try {
    const request = parse(line);
    if (typeof request.id === 'number' || typeof request.id === 'string') id = request.id;
    const refuse = (violation: string): Error => new InputError(`Bad request: ${violation}.`);
    if (request.op === 'hello') {
      const name = `wavecheck ${VERSION} (${solver.tableau.name})`;
      return {
        id: conforming(HelloRequest, request, refuse).id,
        name,
        order,
        ownNoise: true,
        anyState: true,
        splitting,
      };
    }
    if (request.op !== 'advance') throw refuse('op must be "hello" or "advance"');
    const advanceRequest = conforming(AdvanceRequest, request, refuse);
    return { id: advanceRequest.id, state: advance(solver, advanceRequest, splitting) };
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return { id, error: error.message };
    throw error;
  }
}

/** The end state of an `advance` request. */
export function advance(
  solver: Solver,
  request: Omit<AdvanceRequest, 'id' | 'op'>,
  splitting?: SplittingName,
): Series {
  const { length, dt, steps, state, sigma = [] } = request;
  if (state.cos && state.sin && state.cos.length !== state.sin.length) {
    throw new InputError(
      `Bad request: the state has ${state.cos.length} cosines but ${state.sin.length} sines.`,
    );
  }
  const initial = fromSeries(length, state);
  if (initial.modes === 0) throw new InputError('Bad request: the state has no modes.');
  const end = new Trajectory(
    solver,
    { initial, dt, sigma, splitting },
    incrementsOf(solver, request, splitting),
  )
    .advance(steps)
    .state();
  if (!end.coefficients.every(Number.isFinite)) throw new NoAnswerError('The state overflowed.');
  return toSeries(end);
}

function incrementsOf(
  solver: Solver,
  request: Omit<AdvanceRequest, 'id' | 'op'>,
  splitting?: SplittingName,
): Increments {
  const { steps, sigma = [], increments, seed } = request;
  if (sigma.length === 0) return recordedIncrements([]);
  if (seed !== undefined && increments === undefined) return solver.brownianPath(seed, 0);
  if (seed !== undefined || increments === undefined) {
    throw new InputError('Bad request: with a sigma, give either increments or a seed.');
  }
  const isStrang = splitting === 'strang';
  if (increments.length !== (isStrang ? 2 * steps : steps)) {
    throw new InputError(
      `Bad request: there are ${steps} steps${isStrang ? ' of two halves' : ''} but ${increments.length} increments.`,
    );
  }
  const odd = increments.findIndex(
    ({ cos, sin }) => cos.length !== sigma.length || sin.length !== sigma.length,
  );
  if (odd >= 0) {
    throw new InputError(
      `Bad request: increments/${odd} must have ${sigma.length} cosines and sines, as sigma has.`,
    );
  }
  return recordedIncrements(increments);
}

function parse(line: string): { id?: unknown; op?: unknown } {
  try {
    return Object(JSON.parse(line)) as object;
  } catch (error) {
    throw new InputError(`Bad request: it is not JSON (${messageOf(error)}).`);
  }
}
