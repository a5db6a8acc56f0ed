import { total } from '#arrays';
import type { CertificateComparison } from '#spec/schemas/certificates';
import type { ListedFormula } from '#spec/schemas/formulas';
import {
  type CheckResult,
  type Finding,
  KINDS,
  type Provenance,
  type StatementReport,
  type Summary,
  type Weight,
  WEIGHTS,
} from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import { combinedVerdict } from './judge.js';
import { type Conditions, whyUnmet } from './paper.js';
import { commandFor, type Settings } from './settings.js';

/** All that a run of `verify` found. Every file of a report is drawn from this alone. */
export interface Run {
  readonly summary: Summary;
  readonly statements: readonly StatementReport[];
  /** The paper's formulas, in the texts that the run judged. */
  readonly formulas?: readonly ListedFormula[];
  /** How the Coq sources of these formulas compare with those that Coq accepted earlier. */
  readonly certificates?: CertificateComparison;
}

/** What a report needs to know of a run besides the results of its checks. */
export interface Circumstances {
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly conditions?: Conditions;
}

export function statementReport(
  statement: Statement,
  results: readonly CheckResult[],
  skipped: readonly string[],
  { settings, provenance, conditions }: Circumstances,
): StatementReport {
  const { id, title, place, claim } = statement;
  const checks = results.toSorted((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
  const combined = combinedVerdict(checks.map(({ verdict }) => verdict));
  const failedHypothesis = checks.find((check) => check.failedHypothesis)?.failedHypothesis;
  const verdict = combined === 'pass' && failedHypothesis ? 'not-applicable' : combined;
  return {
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
    findings: mergeFindings(checks),
    command: commandFor(skipped.length > 0 ? checks.map((check) => check.id) : [id], settings),
    provenance,
  };
}

export function assembleRun(reports: readonly StatementReport[], complete: boolean, seconds: number): Run {
  const checks = reports.flatMap((report) => report.checks);
  const findings = mergeFindings(checks);
  const summary: Summary = {
    schemaVersion: 1,
    verdict: combinedVerdict(reports.map(({ verdict }) => verdict)),
    complete,
    statements: reports.map(({ id, verdict, title, place, dependsOn, checks: own }) => ({
      id,
      verdict,
      title,
      place,
      kinds: KINDS.filter((kind) =>
        own.some((check) => check.kind === kind && check.verdict !== 'not-applicable'),
      ),
      dependsOn,
    })),
    findings,
    falseAlarmRate: total(
      checks.flatMap((check) => check.measurements.map(({ bound }) => bound.falseAlarmRate ?? 0)),
    ),
    seconds,
    provenance: reports[0].provenance,
  };
  const concerns = (id: string) => (finding: Finding) =>
    finding.statements.includes(id) || finding.evidence.some(({ check }) => check.startsWith(`${id}/`));
  return {
    summary,
    statements: reports.map((report) => ({ ...report, findings: findings.filter(concerns(report.id)) })),
  };
}

/** Several checks may bring evidence for one finding. Errors come first, then gaps, then remarks. */
function mergeFindings(checks: readonly CheckResult[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of checks.flatMap((check) => check.findings)) {
    merged.set(finding.id, {
      ...finding,
      evidence: [...(merged.get(finding.id)?.evidence ?? []), ...finding.evidence],
    });
  }
  const rank = (finding: Finding): number => WEIGHTS.indexOf(weightOf(finding));
  return [...merged.values()].sort((one, other) => rank(one) - rank(other) || one.number - other.number);
}

export function weightOf({ weight = 'remark' }: Finding): Weight {
  return weight;
}
