// The numbered points of the letter. Each has a place, what is wrong, the evidence and a remedy.
import { type Change, choicesOf, nameOf, type Run } from '#harness';
import type { CheckResult, Finding, Measured } from '#spec/schemas/report';
import { asSentence, formatBound, typesetNumber } from '#text/format';
import { isRecord } from '#text/json/untrusted';
import { checksIn, having, mostBasicFirst, paperAndOwn } from '../results.js';
import { fromProse, type Piece, type Point } from './document.js';

/** Users' text is cut here, so that one long passage cannot fill the letter. */
const LONGEST_QUOTE = 300;

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)} …` : text;
}

export function findingPoint({ place, title, letter, evidence }: Finding): Point {
  if (!letter) return { place, text: [asSentence(title)] };
  const measured = letter.evidence && withNumbers(letter.evidence, evidence);
  return { place, text: fromProse([letter.point, measured, letter.remedy].filter(Boolean).join(' ')) };
}

function withNumbers(sentence: string, evidence: Finding['evidence']): string {
  const valueOf = (words: string): Measured | undefined =>
    evidence.find(({ quantity }) => quantity.includes(words))?.value;
  const slots = /«(.*?)»/g;
  if ([...sentence.matchAll(slots)].some(([, words]) => typeof valueOf(words) !== 'number'))
    return '(The supporting figures were not computed in this run.)';
  return sentence.replace(slots, (_, words: string) =>
    Number(valueOf(words))
      .toPrecision(3)
      .replace(/e\+?(.*)/, String.raw`\times10^{$1}`),
  );
}

export function placeOf({ place = 'An amended formula', line }: Change): string {
  const named = shortened(place).replace(/^[a-z]/, (first) => first.toUpperCase());
  return line === undefined ? named : `${named}, line ${line}`;
}

/** The new text of a change: typeset if the run judged that text, and otherwise quoted. */
export function newText({ formulas: ids, written, read }: Change, { formulas = [] }: Run): Piece | undefined {
  const judged = formulas.find(({ id, amends }) => amends && ids.includes(id));
  const text = written ?? read;
  return judged ? { math: judged.tex } : text === undefined ? undefined : { quoted: shortened(text) };
}

export function refutationPoint(change: Change, run: Run): Point {
  const refuting = having('fail', checksIn(run.statements)).filter((check) => refutes(check, change));
  const datum = refuting.map(counterexampleOf).find(Boolean);
  const evidence = datum ?? change.reason ?? refuting.map(missOf).find(Boolean);
  const text = newText(change, run);
  return {
    place: placeOf(change),
    text: [
      ...(text ? ['The new text, ', text, ', is refuted. '] : ['The new text is refuted. ']),
      evidence ? `${asSentence(shortened(evidence))} ` : '',
      'Please correct it or restore the earlier form, and look again at what rests on it.',
    ],
  };
}

function refutes({ amendments = [] }: CheckResult, { formulas }: Change): boolean {
  return amendments.some(({ formula, status }) => status === 'refuted' && formulas.includes(formula));
}

/** A point for each statement with a failure that no refuted change explains. A user's own method is not the authors' affair. */
export function failurePoints({ statements, summary }: Run, refuted: readonly Change[]): Point[] {
  if (choicesOf(summary.provenance)) return [];
  return paperAndOwn(statements)[0].flatMap((statement) => {
    const failures = mostBasicFirst(having('fail', statement.checks));
    const check = failures.find((one) => !refuted.some((change) => refutes(one, change)));
    if (!check) return [];
    const evidence =
      counterexampleOf(check) ?? missOf(check) ?? 'The computation could not tell it from a false variant';
    const text = `I could not confirm this part: “${check.title}”. ${asSentence(shortened(evidence))} The fault may lie with the software. Please look at this step again.`;
    return [{ place: nameOf(statement), text: [text] }];
  });
}

function counterexampleOf({ measurements }: CheckResult): string | undefined {
  const example = measurements.find(
    ({ holds, counterexample }) => !holds && isRecord(counterexample),
  )?.counterexample;
  if (!isRecord(example) || typeof example.datum !== 'string') return undefined;
  const values = Object.entries(example).flatMap(([name, value]) =>
    ['number', 'string'].includes(typeof value) && Number.isFinite(Number(value))
      ? `${name} ${typesetNumber(Number(value))}`
      : [],
  );
  return `A counterexample is ${example.datum}${values.length > 0 ? ` (${values.join(', ')})` : ''}`;
}

function missOf({ measurements }: CheckResult): string | undefined {
  const miss = measurements.find(({ holds }) => !holds);
  if (!miss) return undefined;
  const { diagnosis, quantity, value, bound } = miss;
  return (
    diagnosis ??
    `The computed value of “${quantity}” is ${typesetNumber(value)}, and should be ${formatBound(bound, typesetNumber)}`
  );
}
