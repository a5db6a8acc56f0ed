import { type AdvanceTask, Catalogue, type Check, type Outcome, type Sampling } from '#harness';
import { HelloReply } from '#spec/schemas/protocol';
import type { Claim } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import type { Series } from '#spectral';
import { Conversation } from './protocol/conversation.js';

/** A running solver, after its hello. */
export interface Meeting {
  readonly conversation: Conversation;
  readonly hello: HelloReply;
  /** Starts a second copy of the solver, for questions that it may not survive. */
  readonly startAnother?: () => Conversation;
}

export interface GateOutcome extends Outcome {
  /** What the table of claims shows as measured. */
  readonly measuredClaim?: Pick<Claim, 'measured' | 'estimate' | 'lower' | 'upper'>;
  /** Rows that follow that one, for what is measured without being claimed. */
  readonly moreRows?: readonly Pick<Claim, 'subject' | 'claimed' | 'measured'>[];
  /** Set if the solver failed as the paper's scheme, but was seen to solve the equation. It gives the evidence. */
  readonly otherScheme?: string;
}

/** A check of a solver that is seen from outside. `Subject` is the solver, as the checks of one suite see it. */
export interface GateCheck<Subject> extends Check<Subject & Sampling> {
  /** Its row in the table of claims, if this solver makes the claim. */
  row?(subject: Subject): Pick<Claim, 'subject' | 'claimed'> | false | undefined;
  run(context: Subject & Sampling): Promise<GateOutcome>;
}

/** All that depends on the protocol: how a run is asked for, and so which checks can be made. */
export interface Suite<Subject> {
  readonly statements: readonly Statement[];
  readonly checks: Catalogue<Subject & Sampling>;
  /** Called once, before the first check. */
  subjectOf(meeting: Meeting, seed: number): Promise<Subject>;
  outcomeOf(check: GateCheck<Subject>, context: Subject & Sampling): Promise<GateOutcome>;
  /** Failures of a lesser depth are reported first. */
  depthOf?(id: string): number;
  /** The runs that a baseline pins, and how to ask for one. */
  pins(meeting: Meeting): Record<string, AdvanceTask>;
  pinnedEnd(meeting: Meeting, task: AdvanceTask): Promise<Series>;
}
