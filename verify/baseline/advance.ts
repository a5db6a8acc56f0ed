import { advance } from '../../src/protocol/answer.js';
import { fromSeries, type Series, toSeries } from '../../src/spectral/index.js';
import type { Settings } from '../check/context.js';
import { solverFor } from '../faults/catalogue.js';
import { Conversation } from '../gate/protocol/conversation.js';
import { SolverProcess } from '../gate/protocol/solver-process.js';
import type { Advance } from './trajectories.js';

export function advanceBuiltIn(settings: Settings): Advance {
  return (requests) =>
    Promise.resolve(solverFor(settings)).then((solver) =>
      requests.map((request) => advance(solver, request)),
    );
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
