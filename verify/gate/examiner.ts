// Solvers of the paper's scheme.
import { Catalogue, type Examiner, type Outcome, samplingFor, withoutOutcome } from '#harness';
import { CHECKS, originOf } from '#paper/job';
import type { Settings } from '#paper/settings';
import type { Solver } from '#solver';
import type { CheckResult } from '#spec/schemas/report';
import { STATEMENTS } from '#spec/statements/index';
import { isRecord } from '#text/json/untrusted';
import type { BlackBox } from './black-box.js';
import { Hearing } from './hearing.js';
import { inProcess } from './protocol/connection.js';
import { Conversation } from './protocol/conversation.js';
import { inHalves, type Request } from './request.js';

/** The checks that need nothing but the protocol. */
export const BLACK_BOX_CHECKS = new Catalogue<BlackBox>('verify/gate/statements', STATEMENTS);

export function outsideExaminer(conversation: Conversation, settings: Settings): Examiner {
  return {
    ids: STATEMENTS.flatMap(({ id }) => [...BLACK_BOX_CHECKS.idsOf(id), ...CHECKS.idsOf(id)]),
    examine: (ids) => examine(ids, settings, conversation),
  };
}

/** The black-box checks alone, on a solver of this library that claims the given order. */
export function inProcessExaminer(solver: Solver, order: number, settings: Settings): Examiner {
  return {
    ids: BLACK_BOX_CHECKS.ids(),
    examine: (ids) => examine(ids, settings, new Conversation(inProcess(solver, order))),
  };
}

/** Runs checks over one conversation, and closes it whatever happens. */
export async function* examine(
  ids: readonly string[],
  settings: Settings,
  conversation: Conversation,
): AsyncGenerator<CheckResult> {
  const blackBoxIds = BLACK_BOX_CHECKS.ids();
  const hearing = new Hearing(conversation, BLACK_BOX_CHECKS, settings);
  try {
    for (const id of ids) {
      if (blackBoxIds.includes(id)) {
        yield await hearing.resultOf(id, async (check, hello) => {
          const { order, ownNoise = false, splitting = 'lie', anyState = false } = hello;
          const claims = { order, ownNoise, splitting, anyState };
          const outcome = await check.run({
            ...samplingFor(settings, id),
            advance: conversation.advance,
            ...claims,
          });
          return splitting === 'strang' ? asSent(outcome) : outcome;
        });
      } else {
        const explanation = 'it needs the insides of the solver, which an outside solver does not show';
        const ruling = { verdict: 'not-applicable', explanation } as const;
        yield withoutOutcome(originOf({ id, settings }), await CHECKS.load(id), ruling);
      }
    }
  } finally {
    await conversation.close();
  }
}

/** With the saved requests as a solver with Strang's splitting got them. */
function asSent(outcome: Outcome): Outcome {
  const measurements = outcome.measurements.map(({ counterexample, ...measurement }) => ({
    ...measurement,
    counterexample: isRecord(counterexample)
      ? { request: inHalves(counterexample.request as Request) }
      : counterexample,
  }));
  return { ...outcome, measurements };
}
