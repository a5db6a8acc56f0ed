import { total } from '#arrays';
import type { Run } from '#harness';
import { type Content, Markup, xml } from '#pages/html';
import type { CheckResult, StatementReport, Summary } from '#spec/schemas/report';
import { formatBound, formatNumber } from '#text/format';
import { COMMENT_MARKER } from '../folder.js';
import { having, partsOf } from '../results.js';
import { failureText } from './failure.js';

interface TestCase extends Pick<CheckResult, 'verdict' | 'seconds'> {
  readonly name: string;
  readonly content: Content;
}

interface Suite {
  readonly name: string;
  readonly cases: readonly TestCase[];
}

/** A suite for each statement and a case for each check. No answer is an error; what does not apply is skipped. */
export function junitXml({ summary, statements }: Run): string {
  const suites = [
    ...statements.map(statementSuite),
    ...(summary.baseline ? [baselineSuite(summary.baseline)] : []),
  ];
  const { startedAt, command } = summary.provenance;
  const suiteXml = ({ name, cases }: Suite): Markup =>
    xml`<testsuite name="${name}" ${counts(cases)} timestamp="${startedAt.slice(0, 19)}">
      <properties><property name="command" value="${command}"/></properties>
      ${cases.map((test) => xml`<testcase classname="${name}" name="${test.name}" time="${test.seconds.toFixed(3)}">${test.content}</testcase>\n`)}</testsuite>\n`;
  return xml`<?xml version="1.0" encoding="UTF-8"?>
    ${new Markup(COMMENT_MARKER)}
    <testsuites name="wavecheck" ${counts(suites.flatMap(({ cases }) => cases))}>
    ${suites.map(suiteXml)}</testsuites>\n`.text;
}

function counts(cases: readonly TestCase[]): Markup {
  const [failures, errors, skipped] = (['fail', 'inconclusive', 'not-applicable'] as const).map(
    (verdict) => having(verdict, cases).length,
  );
  const time = total(cases.map(({ seconds }) => seconds)).toFixed(3);
  return xml`tests="${cases.length}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${time}"`;
}

function statementSuite({ id, checks }: StatementReport): Suite {
  return {
    name: id,
    cases: checks.map((check) => ({ ...check, name: partsOf(check.id).name, content: outcomeOf(check) })),
  };
}

function outcomeOf(check: CheckResult): Markup {
  const [message] = (check.explanation ?? '').split('\n');
  if (check.verdict === 'not-applicable') return xml`<skipped message="${message}"/>`;
  if (check.verdict !== 'pass') {
    const element = check.verdict === 'fail' ? 'failure' : 'error';
    return xml`<${element} type="${check.kind}" message="${message}">${failureText(check)}</${element}>`;
  }
  const lines = check.measurements.map(
    ({ quantity, value, bound }) => `${quantity}: ${formatNumber(value)}, ${formatBound(bound)}`,
  );
  return xml`<system-out>${lines.join('\n')}</system-out>`;
}

function baselineSuite({ file, regressions }: NonNullable<Summary['baseline']>): Suite {
  const text = regressions.map(({ where, change }) => `${where}: ${change}`).join('\n');
  const content =
    text && xml`<failure type="regression" message="Results regressed against ${file}">${text}</failure>`;
  return {
    name: 'baseline',
    cases: [{ name: 'no-regression', verdict: text ? 'fail' : 'pass', seconds: 0, content }],
  };
}
