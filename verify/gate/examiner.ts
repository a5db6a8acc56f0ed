import { atMost, Catalogue, type Examiner, runCheck, samplingFor, withoutOutcome } from '#harness';
import { CHECKS, originOf, type Settings } from '#paper';
import type { Solver } from '#solver';
import type { CheckResult } from '#spec/schemas/report';
import { STATEMENTS } from '#spec/statements/index';
import type { BlackBox } from './black-box.js';
import { type Connection, inProcess } from './protocol/connection.js';
import { type Breakdown, Conversation } from './protocol/conversation.js';
import { SolverProcess } from './protocol/solver-process.js';
import { lineOf } from './request.js';

/** The checks that need nothing but the protocol. */
export const BLACK_BOX_CHECKS = new Catalogue<BlackBox>('verify/gate/statements', STATEMENTS);

/** Judges the program that a shell command starts. `timeoutSeconds` is the wait for each reply. */
export function outsideExaminer(
  command: string,
  settings: Settings,
  options: { timeoutSeconds?: number } = {},
): Examiner {
  return {
    ids: STATEMENTS.flatMap(({ id }) => [...BLACK_BOX_CHECKS.idsOf(id), ...CHECKS.idsOf(id)]),
    examine: (ids) => examine(ids, settings, () => new SolverProcess(command), options.timeoutSeconds),
  };
}

/** The black-box checks alone, on a solver of this library that claims the given order. */
export function inProcessExaminer(solver: Solver, order: number, settings: Settings): Examiner {
  return {
    ids: BLACK_BOX_CHECKS.ids(),
    examine: (ids) => examine(ids, settings, () => inProcess(solver, order)),
  };
}

/** Runs checks over one connection, which is opened when the first needs it and closed whatever happens. */
export async function* examine(
  ids: readonly string[],
  settings: Settings,
  connect: () => Connection,
  timeoutSeconds?: number,
): AsyncGenerator<CheckResult> {
  const blackBoxIds = BLACK_BOX_CHECKS.ids();
  let conversation: Conversation | undefined;
  let brokeDownIn: string | undefined;
  try {
    for (const id of ids) {
      if (!blackBoxIds.includes(id)) {
        const explanation = 'it needs the insides of the solver, which an outside solver does not show';
        const ruling = { verdict: 'not-applicable', explanation } as const;
        yield withoutOutcome(originOf({ id, settings }), await CHECKS.load(id), ruling);
      } else if (brokeDownIn) {
        const explanation = `Not run: see ${brokeDownIn}.`;
        const origin = originOf({ id, settings }, BLACK_BOX_CHECKS);
        yield withoutOutcome(origin, await BLACK_BOX_CHECKS.load(id), {
          verdict: 'inconclusive',
          explanation,
        });
      } else {
        conversation ??= new Conversation(connect(), timeoutSeconds);
        const result = await runOver(conversation, id, settings);
        if (conversation.breakdown) brokeDownIn = id;
        yield conversation.breakdown ? withBreakdown(result, conversation.breakdown) : result;
      }
    }
  } finally {
    await conversation?.close();
  }
}

async function runOver(conversation: Conversation, id: string, settings: Settings): Promise<CheckResult> {
  const check = await BLACK_BOX_CHECKS.load(id);
  const greeted = {
    ...check,
    async run({ advance }: Conversation) {
      const { name, order, ownNoise = false } = await conversation.hello();
      const outcome = await check.run({ ...samplingFor(settings, id), advance, order, ownNoise });
      return { ...outcome, inputs: { solver: name.slice(0, 200), ...outcome.inputs } };
    },
  };
  return runCheck(originOf({ id, settings }, BLACK_BOX_CHECKS), greeted, conversation);
}

/** A failure that was found before the solver broke down stands. The fatal request is saved like a failing one. */
function withBreakdown(result: CheckResult, { message, request }: Breakdown): CheckResult {
  if (result.verdict === 'fail') return { ...result, explanation: `${result.explanation}\n${message}` };
  const unanswered = {
    quantity: 'requests without a usable reply',
    value: 1,
    bound: atMost(0, 'the protocol gives every request a reply'),
    samples: 1,
    holds: false,
    counterexample: request && { request: lineOf(request) },
  };
  return {
    ...result,
    verdict: 'inconclusive',
    explanation: message,
    measurements: request ? [unanswered] : [],
  };
}
