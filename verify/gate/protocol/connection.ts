import type { Solver } from '#solver';
import { answer } from './answer.js';

/** A line to a solver and a line back. */
export interface Connection {
  /** Rejects with a Misbehaviour if no line comes within so many seconds. */
  exchange(line: string, seconds: number): Promise<string>;
  /** Ends the solver and gives the end of its stderr, if it has one. It may be called again. */
  close(): Promise<string | undefined>;
}

/** What a solver did instead of answering. The message completes the sentence "The solver …". */
export class Misbehaviour extends Error {
  override name = 'Misbehaviour';
}

/** A solver of this library behind the protocol, without a process between. */
export function inProcess(solver: Solver, order: number): Connection {
  return {
    exchange: (line) => Promise.resolve(JSON.stringify(answer(solver, order, line))),
    close: () => Promise.resolve(''),
  };
}
