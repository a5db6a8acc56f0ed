// Runs the checks of a suite on a solver that is seen from outside.
import {
  atMost,
  type Examiner,
  originOf,
  type Outcome,
  runCheck,
  samplingFor,
  type Settings,
  withoutOutcome,
} from '#harness';
import { PAPER } from '#paper';
import type { Solver } from '#solver';
import type { CheckResult, Claim } from '#spec/schemas/report';
import { inProcess } from './protocol/connection.js';
import { Conversation } from './protocol/conversation.js';
import { lineOf } from './protocol/request-text.js';
import { SCHEME_SUITE } from './scheme/suite.js';
import type { GateCheck, GateOutcome, Suite } from './suite.js';

/** It runs its checks over one conversation, and closes that whatever happens. */
export class OutsideExaminer<Subject extends object> implements Examiner {
  /** The checks that need a solver's insides are listed too, so that the report shows them as not applicable. */
  readonly ids: readonly string[];
  /** The solver's claims beside what was measured, for the checks that have run. */
  readonly claims: Claim[] = [];
  otherScheme?: string;
  private subject?: Subject;
  /** Kept also if it is rejected, so that a vain search for data is made once. */
  private meeting?: Promise<Subject>;
  private brokeDownIn?: string;

  constructor(
    private readonly suite: Suite<Subject>,
    private readonly conversation: Conversation,
    private readonly settings: Settings,
    private readonly startAnother?: () => Conversation,
  ) {
    this.ids = suite.statements.flatMap(({ id }) => [...suite.checks.idsOf(id), ...PAPER.checks.idsOf(id)]);
  }

  async *examine(ids: readonly string[]): AsyncGenerator<CheckResult> {
    const fromOutside = this.suite.checks.ids();
    try {
      for (const id of ids)
        yield await (fromOutside.includes(id) ? this.resultOf(id) : this.notApplicable(id));
    } finally {
      await this.conversation.close();
    }
  }

  private async resultOf(id: string): Promise<CheckResult> {
    const { suite, conversation, settings, startAnother } = this;
    const check = (await suite.checks.load(id)) as GateCheck<Subject>;
    const origin = originOf({ id, settings }, suite.checks);
    let outcome: GateOutcome | undefined;
    const run = async (): Promise<Outcome> => {
      const hello = await conversation.hello();
      this.subject = await (this.meeting ??= suite.subjectOf(
        { conversation, hello, startAnother },
        settings.seed,
      ));
      outcome = await suite.outcomeOf(check, { ...samplingFor(settings, id), ...this.subject });
      return { ...outcome, inputs: { solver: hello.name.slice(0, 200), ...outcome.inputs } };
    };
    const result = this.brokeDownIn
      ? withoutOutcome(origin, check, {
          verdict: 'inconclusive',
          explanation: `Not run: see ${this.brokeDownIn}.`,
        })
      : this.withBreakdown(await runCheck(origin, { ...check, run }, undefined));

    const { verdict } = result;
    const row = this.subject && check.row?.(this.subject);
    if (row)
      this.claims.push({ check: id, ...row, measured: 'not measured', ...outcome?.measuredClaim, verdict });
    for (const more of outcome?.moreRows ?? []) this.claims.push({ check: id, ...more, verdict });
    this.otherScheme ??= outcome?.otherScheme;
    return { ...result, ...(suite.depthOf && { depth: suite.depthOf(id) }) };
  }

  /** A failure that was found before the solver broke down stands. The fatal request is saved like a failing one. */
  private withBreakdown(result: CheckResult): CheckResult {
    if (!this.conversation.breakdown) return result;
    this.brokeDownIn = result.id;
    const { message, request } = this.conversation.breakdown;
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

  private async notApplicable(id: string): Promise<CheckResult> {
    return withoutOutcome(
      originOf({ id, settings: this.settings }, PAPER.checks),
      await PAPER.checks.load(id),
      {
        verdict: 'not-applicable',
        explanation: 'it needs the insides of the solver, which an outside solver does not show',
      },
    );
  }
}

/** Examines a solver of this library, which claims the given order, as if it were an outside one. */
export function inProcessExaminer(solver: Solver, order: number, settings: Settings): Examiner {
  return new OutsideExaminer(SCHEME_SUITE, new Conversation(inProcess(solver, order)), settings);
}
