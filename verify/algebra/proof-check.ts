import { total } from '#arrays';
import { between, type Check, type Control, type Measurement } from '#harness';
import type { Solver } from '#solver';
import { display, inline, type Texts } from '#spec/formula';
import type { Working } from '#spec/schemas/report';
import { audited } from './audit.js';
import { seemsZero } from './elementary.js';
import type { FormulaBook } from './formula-book.js';
import { describeIndices } from './language/symbols.js';
import { tex } from './language/tex.js';
import { blaming } from './language/tree.js';
import { type Deduction, nameOf, partlyUsed, premisesOf, prove, type Result, type Setting } from './prove.js';
import type { Variable } from './variable.js';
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
}

/** With fewer stages aᵢⱼ and aⱼᵢ could be confused. A proof for more stages covers fewer: the rest may be zero. */
const LEAST_STAGES = 3;

const NOTHING_LEFT = between(0, 0, 'The arithmetic is exact: an identity leaves nothing.');

/** The check that runs a proof. Its claim is typeset from the formulas that it reads. */
export function proofCheck(proof: Proof): Check<ProofSurroundings> & { readonly proof: Proof } {
  const { title, where = [], indices, steps, wrong, notes } = proof;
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
        })),
      );
      return {
        inputs: {
          fields: 'any smooth ones',
          ...(indices === 'stages' && { tableau: `any with up to ${size} stages` }),
        },
        measurements: lines.flatMap((line) => formulas.judged((book) => decided(line, book))),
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

/** Terms that are left over refute an amendment only if the algebra had all that it needs to cancel them. */
function decided(line: Line, book: FormulaBook): Measurement[] {
  const result = resultOf(line, book);
  const amended = namesIn(line).find((name) => book.isAmended(name));
  if (!amended || !book.log.doubts) return [leftOver(line, result, book)];
  const [unused] = partlyUsed(line, settingOf(book, line));
  const rests = result.remainders.map(({ left }) => left).filter((left) => !left.isZero());
  if (unused)
    book.doubt(
      unused,
      'A proof assumes it, and cannot solve all of it for the unknowns of the paper’s text.',
    );
  else if (rests.every(seemsZero) && (rests.length > 0 || hasOpenSigns(result)))
    book.doubt(
      amended,
      'It may be true, but the algebra takes different exponentials and logarithms to be unrelated.',
    );
  else return [leftOver(line, result, book)];
  return [];
}

function hasOpenSigns({ unmet }: Result): boolean {
  const isTranscendental = ({ source }: Variable): boolean =>
    source.kind === 'function' && source.operator !== 'reciprocal';
  return unmet.length > 0 && unmet.every(({ of }) => of.variables().some(isTranscendental));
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
    counterexample: written.length > 0 ? written : undefined,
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
