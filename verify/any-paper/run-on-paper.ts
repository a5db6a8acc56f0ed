// Nothing in this folder knows a particular paper: each function is given one.
import { type FormulaBook, FormulaLog } from '#algebra';
import type { BackendName } from '#galerkin';
import {
  type CheckOfPaper,
  formulasOf,
  type Job,
  originOf,
  type Outcome,
  type Paper,
  runCheck,
  type Sampling,
  samplingFor,
  statementIdOf,
  whyUnmet,
  withoutOutcome,
} from '#harness';
import type { Problem } from '#problem/problem';
import type { Solver } from '#solver';
import type { CheckResult } from '#spec/schemas/report';
import { outcomeWith } from './with-formulas.js';

/** What a check of a paper is given. */
export interface CheckContext<FormulaName extends string = string> extends Sampling {
  /** The solver that is tested. A check must take every part of it from here, or it would miss a planted fault. */
  readonly solver: Solver;
  /** The formulas that the check's claim shows. A check must take each text from here, or it would miss an amendment. */
  readonly formulas: FormulaBook<FormulaName>;
  /** The back end that the solver was built on. */
  readonly backendName: BackendName;
  /** The user's own problem, if one was given. */
  readonly problem?: Problem;
}

/** A check that stopped early has judged none of its amended formulas. */
function accountingFor(amended: readonly string[], result: CheckResult): CheckResult {
  if (amended.length === 0 || result.amendments) return result;
  const reason = result.explanation;
  return { ...result, amendments: amended.map((formula) => ({ formula, status: 'not-judged', reason })) };
}

/** Runs one check on the given solver, unless a hypothesis of its statement or one of its own needs fails. */
export async function runOnPaper(
  paper: Paper<CheckContext>,
  solver: Solver,
  job: Job,
  log: FormulaLog = new FormulaLog(),
): Promise<CheckResult> {
  const { id, settings } = job;
  const check: CheckOfPaper<CheckContext> = await paper.checks.load(id);
  const origin = originOf(job, paper.checks);
  const hypotheses = paper.statements
    .filter((statement) => statement.id === statementIdOf(id))
    .flatMap((statement) => statement.hypotheses.flatMap(({ condition }) => condition ?? []));
  const given = { tableau: solver.tableau, problem: settings.problem };
  const failedHypothesis = whyUnmet(hypotheses, given, paper.conditions);
  const explanation = failedHypothesis ?? whyUnmet(check.needs ?? [], given, paper.conditions);
  const amended = formulasOf(check).filter((name) => Object.hasOwn(settings.amendments ?? {}, name));
  if (explanation)
    return accountingFor(
      amended,
      withoutOutcome(origin, check, { verdict: 'not-applicable', explanation, failedHypothesis }),
    );

  let readsProblem = false;
  const measure = async (formulas: FormulaBook): Promise<Outcome> =>
    check.run({
      ...samplingFor(settings, id),
      solver,
      formulas,
      backendName: settings.backend,
      get problem() {
        readsProblem = true;
        return settings.problem;
      },
    });
  const run = (): Promise<Outcome> =>
    outcomeWith(settings.amendments ?? {}, paper.formulary, formulasOf(check), measure, log);
  const result = accountingFor(amended, await runCheck(origin, { ...check, run }, undefined));
  const ignoresProblem = settings.problem && !readsProblem && check.kind !== 'exact';
  return ignoresProblem
    ? { ...result, notes: [...result.notes, "This check runs on data of its own, not on the problem's."] }
    : result;
}
