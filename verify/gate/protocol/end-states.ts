import type { Advance } from '#harness';
import type { Solver } from '#solver';
import { fromSeries, type Series, toSeries } from '#spectral';
import { advance } from './answer.js';
import { Conversation } from './conversation.js';
import { SolverProcess } from './solver-process.js';

export function advanceBuiltIn(solver: Solver): Advance {
  return (requests) => Promise.resolve().then(() => requests.map((request) => advance(solver, request)));
}

export function advanceOutside(command: string, timeoutSeconds?: number): Advance {
  return async (requests) => {
    const conversation = new Conversation(new SolverProcess(command), timeoutSeconds);
    try {
      await conversation.hello();
      const ends: Series[] = [];
      for (const { state, sigma = [], ...rest } of requests) {
        ends.push(
          toSeries(
            await conversation.advance({ ...rest, sigma, state: toSeries(fromSeries(rest.length, state)) }),
          ),
        );
      }
      return ends;
    } finally {
      await conversation.close();
    }
  };
}
