import { total } from '#arrays';
import type { CertificateComparison } from '#spec/schemas/certificates';
import type { ListedFormula } from '#spec/schemas/formulas';
import {
  type CheckResult,
  KINDS,
  type Manuscript,
  type Provenance,
  type StatementReport,
  type Summary,
} from '#spec/schemas/report';
import { formulasIn } from '#spec/formula';
import { OUTSIDE_THE_PAPER, type Statement } from '#spec/statement';
import { amendmentsIn, type Change, type Display } from './changes.js';
import { asChanged, mergeFindings } from './findings.js';
import { combinedVerdict } from './judge.js';
import { type Conditions, type Paper, whyUnmet } from './paper.js';
import { commandFor, type Settings } from './settings.js';
import { assessmentOf, isOnThePaper, type Outline, type TouchingChange } from './standing.js';

export {
  amendmentsIn,
  type AmendmentVerdict,
  type Change,
  type Display,
  ONLY_ASSUMED,
  verdictOn,
} from './changes.js';
export { weightOf } from './findings.js';
export { choicesOf, isOnThePaper, nameOf } from './standing.js';

/** All that a run of `verify` found. Every file of a report is drawn from this alone. */
export interface Run {
  readonly summary: Summary;
  readonly statements: readonly StatementReport[];
  /** The paper's formulas, in the texts that the run judged. */
  readonly formulas?: readonly ListedFormula[];
  /** How the Coq sources of these formulas compare with those that Coq accepted earlier. */
  readonly certificates?: CertificateComparison;
  /** The displays of the manuscript, if one was read. */
  readonly displays?: readonly Display[];
}

/** What a report needs to know of a run besides the results of its checks. */
export interface Circumstances {
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly conditions?: Conditions;
}

/** `earlier` are the reports that the run has made so far. A failure among them casts doubt on what rests on it. */
export function statementReport(
  statement: Statement,
  results: readonly CheckResult[],
  skipped: readonly string[],
  { settings, provenance, conditions }: Circumstances,
  earlier: readonly StatementReport[] = [],
): StatementReport {
  const { id, title, place, claim } = statement;
  const checks = results.toSorted((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
  const combined = combinedVerdict(checks.map(({ verdict }) => verdict));
  const failedHypothesis = checks.find((check) => check.failedHypothesis)?.failedHypothesis;
  const verdict = combined === 'pass' && failedHypothesis ? 'not-applicable' : combined;
  const known = isOnThePaper(provenance) ? (statement.findings ?? []) : [];
  const report: StatementReport = {
    schemaVersion: 1,
    id,
    title,
    place,
    claim,
    hypotheses: statement.hypotheses.map(({ text, condition }) => ({
      text,
      // An outside solver does not say which method it uses, so nothing can be decided for it.
      holds: condition && !provenance.solver ? !whyUnmet([condition], settings, conditions) : undefined,
    })),
    dependsOn: [...statement.dependsOn],
    notChecked: [...statement.notChecked],
    verdict,
    explanation: verdict === 'not-applicable' ? (failedHypothesis ?? checks[0].explanation) : undefined,
    skipped: [...skipped],
    checks,
    findings: mergeFindings([
      ...known.map((finding) => ({ ...finding, statements: [...finding.statements], evidence: [] })),
      ...checks.flatMap((check) => check.findings),
    ]),
    command: commandFor(skipped.length > 0 ? checks.map((check) => check.id) : [id], settings),
    provenance,
  };
  const reports = [...earlier, report];
  return assessed(reports, amendmentsOf(reports), reports)[earlier.length];
}

export function assembleRun(reports: readonly StatementReport[], complete: boolean, seconds: number): Run {
  const findings = mergeFindings(reports.flatMap((report) => report.findings));
  // Each statement gets the evidence that the checks of the others brought.
  const withAllEvidence = reports.map((report) => ({
    ...report,
    findings: findings.filter(
      ({ statements, evidence }) =>
        statements.includes(report.id) || evidence.some(({ check }) => check.startsWith(`${report.id}/`)),
    ),
  }));
  const statements = assessed(withAllEvidence, amendmentsOf(reports), reports);
  const measurements = reports.flatMap(({ checks }) => checks.flatMap((check) => check.measurements));
  const summary: Summary = {
    schemaVersion: 1,
    verdict: combinedVerdict(reports.map(({ verdict }) => verdict)),
    complete,
    statements: statements.map(summaryLine),
    findings: findings.map((finding) => asChanged(finding, amendmentsOf(reports))),
    falseAlarmRate: total(measurements.map(({ bound }) => bound.falseAlarmRate ?? 0)),
    seconds,
    provenance: reports[0].provenance,
  };
  return { summary, statements };
}

/** The same run as a judgement of a revised manuscript: its verdict, standings and findings follow the changes. */
export function withManuscript(run: Run, manuscript: Manuscript, paper: Paper): Run {
  const changes = manuscript.changes.map((change) => {
    const readers = run.formulas?.filter(({ id }) => change.formulas.includes(id)) ?? [];
    const isTouched = (statement: Statement): boolean =>
      change.place.endsWith(statement.place) ||
      readers.some(({ statements }) => statements.includes(statement.id)) ||
      formulasShownBy(statement).some((id) => change.formulas.includes(id));
    return { ...change, statements: paper.statements.filter(isTouched).map(({ id }) => id) };
  });
  const statements = assessed(run.statements, changes, paper.statements);
  const has = (status: Change['status']): boolean => changes.some((change) => change.status === status);
  const summary: Summary = {
    ...run.summary,
    verdict: has('refuted') ? 'fail' : has('not-judged') ? 'inconclusive' : run.summary.verdict,
    statements: statements.map(summaryLine),
    findings: run.summary.findings.map((finding) => asChanged(finding, changes)),
    manuscript,
  };
  return { ...run, summary, statements };
}

function formulasShownBy({ claim, hypotheses }: Pick<Statement, 'claim' | 'hypotheses'>): string[] {
  return [claim, ...hypotheses.map(({ text }) => text)].flatMap((prose) => formulasIn(prose));
}

/** Each amendment, with the statements that show or read its formula. */
function amendmentsOf(reports: readonly StatementReport[]): TouchingChange[] {
  return amendmentsIn(reports).map((change) => {
    const [formula] = change.formulas;
    const isTouched = (report: StatementReport): boolean =>
      formulasShownBy(report).includes(formula) ||
      report.checks.some(
        ({ claim, amendments = [] }) =>
          formulasIn(claim).includes(formula) || amendments.some((one) => one.formula === formula),
      );
    return { ...change, statements: reports.filter(isTouched).map(({ id }) => id) };
  });
}

function assessed(
  reports: readonly StatementReport[],
  changes: readonly TouchingChange[],
  outline: Outline,
): StatementReport[] {
  return reports.map((report) => {
    if (report.place === OUTSIDE_THE_PAPER || !isOnThePaper(report.provenance)) return report;
    const current = { ...report, findings: report.findings.map((finding) => asChanged(finding, changes)) };
    return { ...current, ...assessmentOf(current, { reports, changes, outline }) };
  });
}

function summaryLine(report: StatementReport): Summary['statements'][number] {
  const { id, verdict, standing, unsettled, doubts, corrections, provisos, title, place, dependsOn } = report;
  const kinds = KINDS.filter((kind) =>
    report.checks.some((check) => check.kind === kind && check.verdict !== 'not-applicable'),
  );
  const assessment = standing && { standing, unsettled, doubts, corrections, provisos };
  return { id, verdict, ...assessment, title, place, kinds, dependsOn };
}
