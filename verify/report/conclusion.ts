// What a run shows, in words. The page, the terminal and the Markdown summary all say this and no more.
import { choicesOf, combinedVerdict, type Run } from '#harness';
import type { CheckResult, Provenance, Verdict } from '#spec/schemas/report';
import { counted } from '#text/format';
import { amendedScope, manuscriptTally, unjudgedAmendments } from './amended.js';
import { findingTally, weighty } from './finding-tally.js';
import { checksIn, having, isAboutWavecheck, mostBasicFirst, paperAndOwn } from './results.js';
import { speaksOfThePaper, standingTally } from './standings.js';
import { listed } from './vocabulary.js';

/** Plain text, which may hold the names that a user gave. */
export interface Conclusion {
  readonly verdict: Verdict;
  readonly headline: string;
  readonly sentences: readonly string[];
}

export function conclusionOf(run: Run): Conclusion {
  const { manuscript, verdict, provenance } = run.summary;
  if (!manuscript) return conclusionOfChecks(run);
  // A manuscript's changes reach the checks as amendments, and are not to be announced twice.
  const summary = { ...run.summary, provenance: { ...provenance, amended: undefined } };
  const { headline, sentences } = conclusionOfChecks({ ...run, summary, formulas: undefined });
  return {
    verdict,
    headline: `The manuscript has ${manuscriptTally(manuscript)}`,
    sentences: [`${headline}.`, ...sentences],
  };
}

function conclusionOfChecks(run: Run): Conclusion {
  const { summary, statements } = run;
  const checks = checksIn(statements);
  const ofChecks = combinedVerdict(statements.map(({ verdict }) => verdict));
  const regressions = summary.baseline?.regressions.length ?? 0;
  const regressed = `${counted(regressions, 'result')} regressed against the baseline`;
  const onlyRegressed = regressions > 0 && ofChecks !== 'fail';
  const inapplicable = having('not-applicable', paperAndOwn(statements)[0]).length;
  const failures = mostBasicFirst(having('fail', checks));
  const meaning = isOwnAffair(having(ofChecks, statements)) ? OWN_AFFAIR : MEANING_FOR_THE_PAPER[ofChecks];
  const unmeasured = having('not-applicable', summary.claims ?? []);
  const sentences = [
    countOfChecks(statements),
    speaksOfThePaper(run) && standingTally(paperAndOwn(statements)[0]),
    failures.length > 1 && `Start with ${failures[0].id}, the most basic failure.`,
    summary.baseline &&
      !onlyRegressed &&
      (regressions > 0 ? `${regressed}.` : 'Nothing regressed against the baseline.'),
    !summary.complete && 'This was a partial run: it says nothing about the checks that were left out.',
    ofChecks !== 'not-applicable' &&
      inapplicable > 0 &&
      `${counted(inapplicable, 'statement does', 'statements do')} not apply, and nothing is claimed for ${inapplicable === 1 ? 'it' : 'them'}.`,
    summary.otherScheme,
    unmeasured.length > 0 &&
      `Not measured, and so not confirmed: the ${unmeasured.map(({ subject }) => subject).join(', the ')}.`,
    scopeOf(summary.provenance) ?? (onlyRegressed ? undefined : meaning),
    unjudgedAmendments(run),
  ];
  return {
    verdict: onlyRegressed ? 'fail' : ofChecks,
    headline: onlyRegressed
      ? regressed
      : opened(solverHeadline(run) ?? headlineOf(run, checks, ofChecks), summary.provenance),
    sentences: sentences.filter((sentence) => typeof sentence === 'string'),
  };
}

function opened(headline: string, { amended }: Provenance): string {
  return amended
    ? `Amended paper: ${headline.replace(/^./, (first) => first.toLowerCase())}`
    : headline.replace(/^the/, 'The');
}

const VERBS: Record<Verdict, string> = {
  pass: 'passed',
  fail: 'failed',
  inconclusive: 'gave no answer',
  'not-applicable': 'did not apply',
};

function countOfChecks(statements: Run['statements']): string {
  const [ofPaper, own] = paperAndOwn(statements).map(checksIn);
  if (own.length === 0) return `${tally(ofPaper)}.`;
  const ofItself = `${tally(own, ' of wavecheck itself')}.`;
  if (ofPaper.length === 0) return ofItself;
  return ofPaper.length > 1 && [...ofPaper, ...own].every(({ verdict }) => verdict === 'pass')
    ? `${tally(ofPaper, ` of the paper and ${own.length} of wavecheck itself`)}.`
    : `${tally(ofPaper, ' of the paper')}. ${ofItself}`;
}

/** "Of 12 checks, 9 passed, 1 failed and 2 did not apply". `whose` follows the word "checks". */
export function tally(checks: readonly CheckResult[], whose: string = ''): string {
  const parts = Object.entries(VERBS)
    .map(([verdict, verb]) => ({ count: having(verdict as Verdict, checks).length, verb }))
    .filter(({ count }) => count > 0);
  if (parts.length === 1)
    return `${checks.length === 1 ? 'The one check' : `All ${checks.length} checks`}${whose} ${parts[0].verb}`;
  const counts = listed(parts.map(({ count, verb }) => `${count} ${verb}`));
  return `Of ${counted(checks.length, 'check')}${whose}, ${counts}`;
}

/** What the run was about, if not the paper's own scheme on the paper's own data. */
export function scopeOf(provenance: Provenance): string | undefined {
  const { solver, fault, equation } = provenance;
  if (equation)
    return `This is a verdict on the outside solver "${solver}", seen as a black box, for the equation of ${equation.file}.`;
  if (solver !== undefined)
    return `This is a verdict on the outside solver "${solver}", seen as a black box, and not on the paper.`;
  if (fault !== undefined)
    return `The fault "${fault}" was planted on purpose. This run tests the checks, and not the paper.`;
  const choices = choicesOf(provenance);
  const scope =
    choices && `This is a verdict on the scheme with ${choices}, and not on the paper as a whole.`;
  return [amendedScope(provenance), scope].filter(Boolean).join(' ') || undefined;
}

const MEANING_FOR_THE_PAPER: Partial<Record<Verdict, string>> = {
  pass: 'Each check that passed also rejected its control: a wrong formula, method or solver put through the same measurement. A pass shows that nothing tried contradicts a statement, and is no proof of it.',
  fail: 'A failure shows that the paper, the solver and the check disagree, and not which of them is wrong.',
  inconclusive: 'A check without an answer counts neither for nor against the paper.',
};

const OWN_AFFAIR = 'This is about wavecheck itself, and says nothing of the paper.';

function isOwnAffair(statements: Run['statements']): boolean {
  return statements.length > 0 && statements.every(isAboutWavecheck);
}

/** The author of an outside solver asks first whether it solves the equation, so the headline says that where it is known. */
function solverHeadline({ summary, statements }: Run): string | undefined {
  const solves = 'The outside solver solves the equation';
  if (summary.otherScheme) return `${solves}, but is not the paper's scheme`;
  if (!summary.claims || !summary.complete || statements[0].verdict !== 'pass') return undefined;
  const failed = having('fail', checksIn(statements)).length;
  if (failed > 0) return `${solves}, but fails ${counted(failed, 'check')} of its own claims`;
  const isConfirmed = summary.claims.every(({ verdict }) => verdict === 'pass');
  return isConfirmed ? `${solves}, and passes every check of its own claims` : undefined;
}

function headlineOf({ summary, statements }: Run, checks: readonly CheckResult[], verdict: Verdict): string {
  const { provenance, complete } = summary;
  const count = having(verdict, checks).length;
  if (verdict === 'not-applicable') return 'No statement applies, so none was verified';
  if (verdict === 'inconclusive')
    return `No answer: ${counted(count, 'check is', 'checks are')} inconclusive`;

  const which = !complete ? ' that was run' : count < checks.length ? ' that applies' : '';
  if (provenance.solver !== undefined) {
    return `The outside solver ${verdict === 'fail' ? `fails ${counted(count, 'check')}` : `passes every check${which}`}`;
  }
  if (provenance.fault !== undefined) {
    return verdict === 'fail'
      ? `The planted fault is caught by ${counted(count, 'check')}`
      : `The planted fault passes every check${which}`;
  }
  const choices = choicesOf(provenance);
  const [ofPaper, own] = paperAndOwn(having(verdict, statements));
  const ofItself = `wavecheck fails ${having('fail', checksIn(own)).length} of its checks of itself`;
  if (verdict === 'fail' && ofPaper.length === 0) return ofItself;
  const named = ofPaper.length > 0 ? ofPaper : own;
  const isOne = named.length === 1;
  const subject = isOne ? `the statement ${named[0].id}` : `${named.length} statements`;
  if (verdict === 'fail')
    return `${choices ? `With ${choices}, ` : ''}${subject} ${isOne ? 'fails' : 'fail'}${own.length > 0 ? `, and ${ofItself}` : ''}`;
  if (choices) return `With ${choices}, every check${which} holds`;
  if (!complete) return `${subject} ${isOne ? 'holds' : 'hold'} in every check that was run`;
  // The checks test corrected statements, on finitely many data: that is less than "the paper holds".
  const flaws = weighty(summary.findings);
  return `Every check${which} passes${flaws.length > 0 ? `, and the paper's text has ${findingTally(flaws)}` : ''}`;
}
