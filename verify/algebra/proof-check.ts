import { total } from '#arrays';
import { between, type Check, type Control, type Measurement } from '#harness';
import type { Solver } from '#solver';
import { display, inline, type Texts } from '#spec/formula';
import { formatNumber } from '#text/format';
import type { Working } from '#spec/schemas/report';
import { audited } from './audit.js';
import { type Counterexample, counterexampleTo } from './counterexample.js';
import type { FormulaBook } from './formula-book.js';
import { definitionIn, describeIndices } from './language/symbols.js';
import { tex } from './language/tex.js';
import { blaming } from './language/tree.js';
import { symbolsIn } from './language/vocabulary.js';
import { type Deduction, nameOf, premisesOf, prove, type Result, type Setting } from './prove.js';
import { casesOf } from './workings.js';

/** Deductions in exact arithmetic. docs/formulas.md has an example. */
export interface Proof<Name extends string = string> {
  readonly title: string;
  /** Abbreviations, which hold in every step. */
  readonly where?: readonly Name[];
  /** What the indices count. */
  readonly indices?: 'fields' | 'stages';
  /** `text` is prose: one or two sentences that say what the step means. */
  readonly steps: readonly (Deduction<Name> & { readonly text: string })[];
  /** Assumed formulas that no proof derives. An amendment of one has to follow from the paper's text. */
  readonly startsFrom?: readonly Name[];
  /** Formulas that another proof derives from more than is assumed here. That proof judges their amendments. */
  readonly derivedElsewhere?: readonly Name[];
  /** The controls: each replaces some formulas by wrong ones. */
  readonly wrong: readonly Partial<Texts<Name>>[];
  readonly notes?: readonly string[];
}

interface ProofSurroundings {
  readonly solver: Pick<Solver, 'tableau'>;
  readonly formulas: FormulaBook;
}

/** One formula of a step, with all that the step assumes. */
interface Line extends Deduction {
  readonly place: string;
  readonly where: readonly string[];
  readonly size: number;
  /** The line shows a formula from the paper's own text of it, so it has a meaning only for an amendment. */
  readonly isStart?: boolean;
  readonly isConverse: boolean;
}

/** With fewer stages aᵢⱼ and aⱼᵢ could be confused. A proof for more stages covers fewer: the rest may be zero. */
const LEAST_STAGES = 3;

const NOTHING_LEFT = between(0, 0, 'The arithmetic is exact: an identity leaves nothing.');

/** The check that runs a proof. Its claim is typeset from the formulas that it reads. */
export function proofCheck(proof: Proof): Check<ProofSurroundings> & { readonly proof: Proof } {
  const { title, where = [], indices, steps, startsFrom = [], derivedElsewhere = [], wrong, notes } = proof;
  return {
    title,
    kind: 'exact',
    claim: claimOf(proof),
    proof,
    run({ solver, formulas }) {
      const size =
        indices === 'stages'
          ? Math.max(LEAST_STAGES, solver.tableau.b.length)
          : (formulas.paper.fieldCount ?? 1);
      const lines = steps.flatMap((step, k) =>
        step.shows.map((shown, n) => ({
          ...step,
          shows: [shown],
          place: `step ${k + 1}, line ${n + 1}`,
          where,
          size,
          isConverse: derivedElsewhere.includes(shown),
        })),
      );
      const showing = (name: string): Line[] =>
        lines
          .filter(({ given = [] }) => given.map(nameOf).includes(name))
          .slice(0, 1)
          .map((line) => ({ ...line, shows: [name], place: `the amended ${name}`, isStart: true }));
      return {
        inputs: {
          fields: 'any smooth ones',
          ...(indices === 'stages' && { tableau: `any with up to ${size} stages` }),
        },
        measurements: [...lines, ...startsFrom.flatMap((name) => showing(name))].flatMap((line) =>
          formulas.judged((book) => decided(line, book)),
        ),
        controls: wrong.map((changes) =>
          control(lines, changes, formulas.with({ ...formulas.paper.texts, ...changes })),
        ),
        workings: lines.map((line) => workingOf(line, formulas.with())),
        notes,
      };
    },
  };
}

function claimOf({ where = [], steps }: Proof): string {
  const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names.map(inline));
  const deductions = steps.map(({ text, given = [], provided = [], shows }) => {
    const from = given.length > 0 ? ` From ${listed(given.map(nameOf))} follows` : '';
    return `${text}${from} ${display(...shows)}${provided.length > 0 ? ` provided that ${listed(provided)}.` : ''}`;
  });
  return [...deductions, ...(where.length > 0 ? [`Here ${display(...where)}`] : [])].join(' ');
}

function namesIn({ where, given = [], provided = [], shows }: Line): string[] {
  return [...where, ...given.map(nameOf), ...provided, ...shows];
}

/** The abbreviations of a line include any that an amendment brings in. */
function settingOf(book: FormulaBook, line: Line): Setting {
  const where = [...line.where, ...book.abbreviationsAddedTo(namesIn(line))];
  const read = [...where, ...namesIn(line)].map((name) => [name, book.text(name)] as const);
  const { paper } = book;
  return { paper, texts: { ...paper.texts, ...Object.fromEntries(read) }, where, size: line.size };
}

function resultOf(line: Line, book: FormulaBook): Result {
  return prove(line, settingOf(book, line))[0];
}

function isProved({ remainders, unmet }: Result): boolean {
  return unmet.length === 0 && remainders.every(({ left }) => left.isZero());
}

/** A line fails on an amendment only with a counterexample, and never for a claim that it merely assumes. */
function decided(line: Line, book: FormulaBook): Measurement[] {
  const { doubts } = book.log;
  const [shown] = line.shows;
  const amended = namesIn(line).filter((name) => book.isAmended(name));
  const setting = settingOf(book, line);
  if (line.isStart && !book.isAmended(shown)) return [];
  const [result] = prove(line, setting);
  if (amended.length === 0 || !doubts) return [leftOver(line, result, book)];

  // The same line, with the paper's text for each claim that it assumes.
  const claims = (line.given ?? [])
    .map(nameOf)
    .filter((name) => amended.includes(name) && book.paper.roles[name] === 'identity');
  const printed = {
    ...setting,
    texts: { ...setting.texts, ...Object.fromEntries(claims.map((name) => [name, book.paper.texts[name]])) },
  };
  const fromPrinted = (name: string): Result =>
    prove(
      { ...line, shows: ['goal'] },
      { ...printed, texts: { ...printed.texts, goal: book.text(name) } },
    )[0];
  for (const name of claims)
    (isProved(fromPrinted(name)) ? doubts.shown : doubts.assumed).add(book.text(name));
  const isLeftToOthers = line.isConverse && book.isAmended(shown) && !isProved(result);
  (isLeftToOthers ? doubts.assumed : doubts.shown).add(book.text(shown));
  if (!line.isStart && isProved(result)) return [leftOver(line, result, book)];

  const rest = claims.length > 0 ? { ...fromPrinted(shown), formula: shown } : result;
  if (isProved(rest) || isLeftToOthers) {
    for (const name of line.isStart ? [] : isLeftToOthers ? [shown] : claims)
      if (!doubts.uncarried.has(book.text(name)))
        doubts.uncarried.set(book.text(name), `${book.text(shown)}, in ${line.place}`);
    return [];
  }
  const symbol = unopenedSymbol(line, printed);
  // Where an amendment itself has no value, nothing is refuted.
  const unmet = book.isAmended(shown) ? [] : rest.unmet;
  const counterexample = symbol ? undefined : counterexampleTo({ ...rest, unmet }, line, printed);
  if (counterexample) return [refuted(leftOver(line, rest, book), counterexample)];
  const reason = symbol
    ? `The paper defines ${symbol} elsewhere, and this proof does not know what it stands for.`
    : `It may be true: no counterexample was found, though the proof does not go through. ${leftOver(line, rest, book).diagnosis}`;
  for (const name of amended.filter((one) => one === shown || !claims.includes(one)))
    book.doubt(name, reason);
  return [];
}

/** A symbol that an amendment brings in, and that has a definition which the line lacks. It may not be chosen freely. */
function unopenedSymbol(line: Line, { paper, texts, where }: Setting): string | undefined {
  const known = [...namesIn(line), ...where].flatMap((name) => symbolsIn(paper.texts[name]));
  const defined = Object.keys(paper.texts)
    .filter((name) => paper.roles[name] === 'definition' && definitionIn(paper.texts[name]))
    .map((name) => symbolsIn(paper.texts[name])[0]);
  const free = [...known, ...(paper.noiseFields ?? []), ...(paper.constants ?? [])];
  return namesIn(line)
    .flatMap((name) => symbolsIn(texts[name]))
    .find((symbol) => defined.includes(symbol) && !free.includes(symbol));
}

function refuted(measurement: Measurement, counterexample: Counterexample): Measurement {
  const numbers = Object.entries(counterexample.data).map(([name, value]) => `${name} = ${String(value)}`);
  const data = Object.values(counterexample.data).every((value) => typeof value === 'number')
    ? `Where ${numbers.join(', ') || 'the assumptions hold'}`
    : 'On the fields of the counterexample, which meet the assumptions';
  const diagnosis = `${measurement.diagnosis} ${data}, that is ${formatNumber(counterexample.value)}.`;
  return { ...measurement, counterexample, diagnosis };
}

function leftOver(line: Line, result: Result, book: FormulaBook): Measurement {
  const { formula, remainders, unmet } = result;
  const written = remainders
    .filter(({ left }) => !left.isZero())
    .map(({ indices, left }) => left.toString() + describeIndices(indices));
  return {
    quantity: `terms left over in ${line.place}`,
    value: total(remainders.map(({ left }) => left.terms.length)) + unmet.length,
    bound: NOTHING_LEFT,
    samples: remainders.length,
    diagnosis: `In ${book.text(formula)}, ${diagnosisOf(result, written)}`,
  };
}

function diagnosisOf({ unmet }: Result, written: readonly string[]): string {
  if (written.length === 0) {
    const needs = unmet.map(({ needs, of }) => `${of.toString()} ${needs === 'positive' ? '> 0' : '≠ 0'}`);
    return `the sides agree only where ${needs.join(' and ')}, which does not follow from what is assumed.`;
  }
  const rest = written.join('; ');
  return `the left side less the right is ${rest.length > 600 ? `${rest.slice(0, 600)} …` : rest}.`;
}

function control(lines: readonly Line[], changes: Partial<Texts>, book: FormulaBook): Control {
  const touched = lines.filter((line) => namesIn(line).some((name) => name in changes));
  const texts = Object.values(changes) as string[];
  return {
    wrong: texts.join(', '),
    tex: texts.map((text) => tex(text, book.paper.notation)).join(String.raw`,\quad `),
    value: total(touched.map((line) => leftOver(line, resultOf(line, book), book).value)),
    bound: NOTHING_LEFT,
  };
}

function workingOf(line: Line, book: FormulaBook): Working {
  const text = book.text(line.shows[0]);
  const { result } = blaming(text, () =>
    audited(() => casesOf(text, premisesOf(line, settingOf(book, line)).result)),
  );
  return { place: line.place, formula: tex(text, book.paper.notation), ...result };
}
