// Where a statement stands. Its checks test it as corrected, so their verdict alone does not say.
import { DEFAULT_METHOD } from '#galerkin';
import type { Assessment, Provenance, StatementReport, Verdict } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import { counted } from '#text/format';
import { type Change, whereIs } from './changes.js';

/** A change, with the ids of the statements that it touches. */
export type TouchingChange = Change & { readonly statements: readonly string[] };
export type Outline = readonly Pick<Statement, 'id' | 'place' | 'title' | 'dependsOn'>[];

interface Knowledge {
  readonly reports: readonly StatementReport[];
  readonly changes: readonly TouchingChange[];
  /** What rests on what. It may have statements that were not run. */
  readonly outline: Outline;
}

/** A run with an outside solver or a planted fault judges that, and says nothing of the paper. */
export function isOnThePaper({ solver, fault }: Provenance): boolean {
  return solver === undefined && fault === undefined;
}

/** The user's own method and problem, if the run had any. */
export function choicesOf({ method, problem, command }: Provenance): string | undefined {
  // A method file may call itself anything, the default's name included.
  const isOwnMethod =
    method !== DEFAULT_METHOD || new RegExp(` --method (?!${DEFAULT_METHOD}( |$))`).test(command);
  const choices = [isOwnMethod && `the method ${method}`, problem && `the problem ${problem.file}`];
  return choices.filter(Boolean).join(' and ') || undefined;
}

/** What a reader of the paper would call a statement. A section has several, so there the title is needed. */
export function nameOf({ place, title }: Pick<Statement, 'place' | 'title'>): string {
  return place.startsWith('Section') ? `“${title}” (${place})` : place;
}

export function assessmentOf(report: StatementReport, knowledge: Knowledge): Required<Assessment> {
  const { id, findings } = report;
  const current = findings.filter(({ changed }) => !changed);
  const premises = premisesOf(id, knowledge.outline);
  const broken = knowledge.outline.filter(
    (one) => premises.has(one.id) && objectionsTo(one.id, knowledge).length > 0,
  );
  const against = [
    ...objectionsTo(id, knowledge),
    ...broken.map((premise) => `It rests on ${nameOf(premise)}, which this run contradicts.`),
    ...current.flatMap(({ doubts }) => doubts?.[id] ?? []),
  ];
  const open = openQuestions(report, knowledge);
  const corrections = current.flatMap(({ corrects }) => corrects?.[id] ?? []);
  const doubts = [...against, ...open];
  const isSettled = (premise: string): boolean =>
    knowledge.reports.some((one) => one.id === premise && openQuestions(one, knowledge).length === 0);
  return {
    standing: doubts.length > 0 ? 'in-doubt' : corrections.length > 0 ? 'after-correction' : 'as-printed',
    unsettled: against.length === 0 && open.length > 0,
    doubts,
    corrections,
    provisos: [
      ...changesIn(id, 'holds', knowledge).map(
        (where) => `It was judged with the change to ${where}, which holds.`,
      ),
      ...([...premises].every(isSettled) ? [] : ['It rests on statements that this run did not settle.']),
    ],
  };
}

/** All that a statement rests on, directly or not. */
function premisesOf(id: string, outline: Outline): Set<string> {
  const dependsOn = (name: string): readonly string[] =>
    outline.find((one) => one.id === name)?.dependsOn ?? [];
  const premises = new Set(dependsOn(id));
  for (const premise of premises) for (const further of dependsOn(premise)) premises.add(further);
  return premises;
}

function changesIn(id: string, status: Change['status'], { changes }: Knowledge): string[] {
  return changes.filter((change) => change.status === status && change.statements.includes(id)).map(whereIs);
}

function countOf(verdict: Verdict, { checks }: StatementReport): number {
  return checks.filter((check) => check.verdict === verdict).length;
}

/** What the run holds against a statement itself. A failure may be the fault of a user's method, and then does not count. */
function objectionsTo(id: string, knowledge: Knowledge): string[] {
  const report = knowledge.reports.find((one) => one.id === id);
  const failed = report && !choicesOf(report.provenance) ? countOf('fail', report) : 0;
  return [
    ...changesIn(id, 'refuted', knowledge).map((where) => `The change to ${where} is refuted.`),
    ...(failed > 0 ? [`It fails ${counted(failed, 'check')}.`] : []),
  ];
}

/** Why the run cannot vouch for a statement, whether or not anything speaks against it. */
function openQuestions(report: StatementReport, knowledge: Knowledge): string[] {
  const { id, verdict, skipped, findings, provenance } = report;
  const unanswered = countOf('inconclusive', report);
  return [
    verdict === 'fail' &&
      choicesOf(provenance) &&
      "It fails with a method or a problem that is not the paper's.",
    verdict === 'not-applicable' && 'It does not apply to this run.',
    unanswered > 0 && `${counted(unanswered, 'check')} gave no answer.`,
    skipped.length > 0 && `${counted(skipped.length, 'check was', 'checks were')} left out.`,
    ...changesIn(id, 'not-judged', knowledge).map(
      (where) => `The change to ${where} was not judged in full.`,
    ),
    ...findings
      .filter(({ changed, corrects, doubts }) => changed && (corrects?.[id] ?? doubts?.[id]))
      .map(({ number }) => `The passage of finding ${number} has changed, and has to be read again.`),
  ].filter((question) => typeof question === 'string');
}
