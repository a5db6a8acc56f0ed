import { atMost, type Catalogue, type Check, type Outcome, runCheck, withoutOutcome } from '#harness';
import { originOf } from '#paper/job';
import type { Settings } from '#paper/settings';
import type { HelloReply } from '#spec/schemas/protocol';
import type { CheckResult } from '#spec/schemas/report';
import type { Breakdown, Conversation } from './protocol/conversation.js';
import { lineOf } from './request.js';

/** Checks that are run one after another over one conversation. Those after a breakdown refer to it. */
export class Hearing<Surroundings> {
  private brokeDownIn?: string;

  constructor(
    private readonly conversation: Conversation,
    private readonly catalogue: Catalogue<Surroundings>,
    private readonly settings: Settings,
  ) {}

  async resultOf(
    id: string,
    run: (check: Check<Surroundings>, hello: HelloReply) => Outcome | Promise<Outcome>,
  ): Promise<CheckResult> {
    const { conversation, catalogue, settings } = this;
    const [origin, check] = [originOf({ id, settings }, catalogue), await catalogue.load(id)];
    if (this.brokeDownIn) {
      const explanation = `Not run: see ${this.brokeDownIn}.`;
      return withoutOutcome(origin, check, { verdict: 'inconclusive', explanation });
    }
    const greeted = async (): Promise<Outcome> => {
      const hello = await conversation.hello();
      const outcome = await run(check, hello);
      return { ...outcome, inputs: { solver: hello.name.slice(0, 200), ...outcome.inputs } };
    };
    const result = await runCheck(origin, { ...check, run: greeted }, undefined);
    if (!conversation.breakdown) return result;
    this.brokeDownIn = id;
    return withBreakdown(result, conversation.breakdown);
  }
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
