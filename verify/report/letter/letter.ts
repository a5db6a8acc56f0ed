// A referee's letter, drawn from one run. It is for the authors and the editor, so it uses none of our ids or terms.
import { type Change, choicesOf, nameOf, type Paper, type Run } from '#harness';
import type { Finding, StatementReport } from '#spec/schemas/report';
import { counted } from '#text/format';
import { changesOf } from '../amended.js';
import { sortedOut } from '../finding-tally.js';
import { paperAndOwn } from '../results.js';
import { standingAs, STANDINGS } from '../standings.js';
import { listed } from '../vocabulary.js';
import { fromProse, type Letter, type Paragraph, type Section } from './document.js';
import { failurePoints, findingPoint, newText, placeOf, refutationPoint } from './points.js';

export function letterOf(run: Run, paper: Paper): Letter {
  const { findings, manuscript } = run.summary;
  const [statements] = paperAndOwn(run.statements);
  const changes = changesOf(run);
  const refuted = changes.filter(({ status }) => status === 'refuted');
  const { major, minor, changed } = sortedOut(findings);
  const references = (manuscript?.references ?? []).map(({ line, problem }) => ({
    place: `Line ${line}`,
    text: [`Please mend a reference: ${problem}`],
  }));
  const sections: Section[] = [
    {
      heading: 'Summary',
      paragraphs: [
        fromProse(paper.statements.flatMap(({ letter }) => letter?.summary ?? []).join(' ')),
        [assessment(statements, paper)],
      ],
    },
    { heading: 'Changes in this version', paragraphs: revision(run, changes, changed) },
    {
      heading: 'Major points',
      points: [
        ...refuted.map((change) => refutationPoint(change, run)),
        ...failurePoints(run, refuted),
        ...major.map(findingPoint),
      ],
    },
    { heading: 'Minor points', points: [...references, ...minor.map(findingPoint)] },
    { heading: 'What was not checked', paragraphs: limits(run, statements, paper) },
    { heading: 'Recommendation', paragraphs: [['[Left to the referee.]']] },
  ];
  return {
    title: 'Referee’s report',
    opening: [[`On “${paper.title}”, by ${paper.authors}.`], [origin(run)]],
    sections: sections.filter(({ paragraphs = [], points = [] }) => paragraphs.length + points.length > 0),
  };
}

function origin({ summary }: Run): string {
  const { version, startedAt, seed } = summary.provenance;
  return (
    `This draft was produced by software (wavecheck ${version}, on ${startedAt.slice(0, 10)}, with the random seed ${seed}), for a referee to review and sign. ` +
    'Its computed figures come from that run. Its arguments come with the software, and were written for the original manuscript.'
  );
}

function names(statements: readonly Pick<StatementReport, 'place' | 'title'>[]): string {
  return listed(statements.map(nameOf));
}

/** The sentence, if there is anything for it to name. */
function about<Item>(items: readonly Item[], sentence: (items: readonly Item[]) => string): string[] {
  return items.length > 0 ? [sentence(items)] : [];
}

function assessment(statements: readonly StatementReport[], paper: Paper): string {
  const extent =
    statements.length < paper.statements.length
      ? `Only ${statements.length} of its ${paper.statements.length}`
      : `Its ${statements.length}`;
  return [
    `${extent} results and experiments ${statements.length === 1 ? 'was' : 'were'} examined, by exact algebra where that is possible and otherwise with an independent program.`,
    ...about(
      standingAs(STANDINGS['as-printed'], statements),
      ({ length }) => `Nothing that was tried contradicts ${length} of them as printed.`,
    ),
    ...about(
      standingAs(STANDINGS['after-correction'], statements),
      (some) => `A correction is needed in ${names(some)}.`,
    ),
    ...about(standingAs(STANDINGS['in-doubt'], statements), (some) =>
      some.length > 6
        ? `The points below leave ${some.length} of them in doubt, directly or through what they rest on.`
        : `The points below leave me with doubts about ${names(some)}.`,
    ),
    ...about(
      standingAs(STANDINGS.unsettled, statements),
      ({ length }) => `On ${length} of them this run allows no conclusion.`,
    ),
  ].join(' ');
}

const FATES: Record<Change['status'], string> = {
  holds: 'Nothing that was tried contradicts it.',
  refuted: 'It is refuted, as explained below.',
  'not-judged': 'It could not be judged, and needs to be read.',
};

function revision(run: Run, changes: readonly Change[], changed: readonly Finding[]): Paragraph[] {
  if (changes.length === 0)
    return run.summary.manuscript ? [['The mathematics is that of the original manuscript.']] : [];
  const entries = changes.map((change): Paragraph => {
    const text = change.status === 'refuted' ? undefined : newText(change, run);
    return [placeOf(change), ...(text ? [' now has ', text] : [' has changed']), `. ${FATES[change.status]}`];
  });
  return [
    [
      `The text that was examined differs from the original manuscript in ${counted(changes.length, 'place')}.`,
    ],
    ...entries,
    ...changed.map(({ place, title }) => [
      `A comment on the original was “${title}” (${place}). Its passage has changed, so I do not repeat it. Whether the change answers it needs a fresh reading.`,
    ]),
  ];
}

function limits({ summary }: Run, statements: readonly StatementReport[], paper: Paper): Paragraph[] {
  const examined = paper.statements.filter(({ id }) => statements.some((one) => one.id === id));
  const choices = choicesOf(summary.provenance);
  const ofThisRun = [
    ...about(
      paper.statements.filter((one) => !examined.includes(one)),
      (rest) =>
        rest.length > examined.length
          ? `This was a partial run, which examined only ${names(examined)}.`
          : `This was a partial run, which left out ${names(rest)}.`,
    ),
    ...about(
      statements.filter(({ skipped }) => skipped.length > 0),
      (some) => `Only some of the computations were run for ${names(some)}.`,
    ),
    ...about(
      standingAs(STANDINGS.unsettled, statements),
      (some) => `No conclusion was reached on ${names(some)}.`,
    ),
    ...(summary.provenance.profile === 'quick'
      ? ['This was a quick run, with fewer samples and coarser grids than usual.']
      : []),
    ...(choices
      ? [`It used ${choices}, so a disagreement need not be the paper’s fault, and none is raised above.`]
      : []),
  ];
  const always = [
    'Agreement on finitely many data is evidence, and not a proof. The experiments were not repeated here at their full size.',
    ...about(
      examined.flatMap(({ letter }) => letter?.onTrust ?? []),
      (items) => `The following were taken on trust: ${items.join('; ')}.`,
    ),
    'The cited literature was not consulted, and novelty and significance were not assessed.',
  ];
  return [...(ofThisRun.length > 0 ? [[ofThisRun.join(' ')]] : []), fromProse(always.join(' '))];
}
