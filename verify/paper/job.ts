import { type FormulaBook, Reading } from '#algebra';
import { InputError } from '#errors';
import {
  Catalogue,
  type CheckOrigin,
  type Outcome,
  runCheck,
  samplingFor,
  statementIdOf,
  withoutOutcome,
} from '#harness';
import type { Solver } from '#solver';
import type { FormulaName } from '#spec/formulas/index';
import type { CheckResult } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import { STATEMENTS } from '#spec/statements/index';
import { unmetConditions } from './conditions.js';
import type { Context } from './context.js';
import { outcomeOn } from './formulas/with-formulas.js';
import { COMMANDS, type Product } from '#self/commands';
import { commandFor, type Settings } from './settings.js';

/** The checks of the built-in solver. */
export const CHECKS = new Catalogue<Context>(
  ['verify/paper/statements', 'verify/self/statements'],
  STATEMENTS,
);

export function statementOf(id: string): Statement {
  const name = statementIdOf(id);
  const statement = STATEMENTS.find((candidate) => candidate.id === name);
  if (!statement) throw new InputError(`There is no statement "${name}".`);
  return statement;
}

export interface Job {
  readonly id: string;
  readonly settings: Settings;
}

export function originOf(
  { id, settings }: Job,
  catalogue: Pick<typeof CHECKS, 'sourceOf'> = CHECKS,
): CheckOrigin {
  return { id, source: catalogue.sourceOf(id), command: commandFor([id], settings) };
}

/** Runs one check on the given solver, unless a hypothesis or a need of it fails. */
export async function runJobOn(
  solver: Solver & Partial<Product>,
  job: Job,
  reading: Reading = new Reading(),
): Promise<CheckResult> {
  const { id, settings } = job;
  const check = await CHECKS.load(id);
  const hypotheses = statementOf(id).hypotheses.flatMap(({ condition }) => condition ?? []);
  const subject = { tableau: solver.tableau, problem: settings.problem };
  const failedHypothesis = unmetConditions(hypotheses, subject);
  const explanation = failedHypothesis ?? unmetConditions(check.needs ?? [], subject);
  if (explanation) {
    return withoutOutcome(originOf(job), check, { verdict: 'not-applicable', explanation, failedHypothesis });
  }

  let readsProblem = false;
  const contextWith = (formulas: FormulaBook<FormulaName>): Context => ({
    ...samplingFor(settings, id),
    solver,
    commands: solver.commands ?? COMMANDS,
    formulas,
    backendName: settings.backend,
    get problem() {
      readsProblem = true;
      return settings.problem;
    },
  });
  const run = (): Promise<Outcome> => outcomeOn(settings.amendments ?? {}, check, contextWith, reading);
  const result = await runCheck(originOf(job), { ...check, run }, undefined);
  const ignoresProblem = settings.problem && !readsProblem && check.kind !== 'exact';
  return ignoresProblem
    ? { ...result, notes: [...result.notes, "This check runs on data of its own, not on the problem's."] }
    : result;
}
