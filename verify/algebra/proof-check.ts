import { total } from '#arrays';
import { between, type Check, type Control, type Measurement } from '#harness';
import type { Solver } from '#solver';
import { display, type FormulaName, FORMULAS, type Formulas, inline } from '#spec/formulas/index';
import type { Working } from '#spec/schemas/report';
import { audited } from './audit.js';
import { seemsZero } from './elementary.js';
import type { FormulaBook } from './formula-book.js';
import { describeIndices } from './language/symbols.js';
import { tex } from './language/tex.js';
import { blaming } from './language/tree.js';
import { type Deduction, nameOf, partlyUsed, premisesOf, prove, type Result } from './prove.js';
import type { Variable } from './variable.js';
import { casesOf } from './workings.js';

export interface Proof {
  readonly title: string;
  /** Abbreviations, which hold in every step. */
  readonly where?: readonly FormulaName[];
  /** What the indices count. */
  readonly indices?: 'fields' | 'stages';
  /** `text` is prose: one or two sentences that say what the step means. */
  readonly steps: readonly (Deduction & { readonly text: string })[];
  /** The controls: each replaces some formulas by wrong ones. */
  readonly wrong: readonly Partial<Formulas>[];
  readonly notes?: readonly string[];
}

interface ProofSurroundings {
  readonly solver: Pick<Solver, 'tableau'>;
  readonly formulas: FormulaBook;
}

/** One formula of a step, with all that the step assumes. */
interface Line extends Deduction {
  readonly place: string;
  readonly where: readonly FormulaName[];
  readonly size: number;
}

const FIELDS = 5;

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
      const size = indices === 'stages' ? Math.max(LEAST_STAGES, solver.tableau.b.length) : FIELDS;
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
        controls: wrong.map((changes) => control(lines, changes, formulas.with({ ...FORMULAS, ...changes }))),
        workings: lines.map((line) => workingOf(line, formulas.with())),
        notes,
      };
    },
  };
}

function claimOf({ where = [], steps }: Proof): string {
  const listed = (names: readonly FormulaName[]): string =>
    new Intl.ListFormat('en-GB').format(names.map(inline));
  const deductions = steps.map(({ text, given = [], provided = [], shows }) => {
    const from = given.length > 0 ? ` From ${listed(given.map(nameOf))} follows` : '';
    return `${text}${from} ${display(...shows)}${provided.length > 0 ? ` provided that ${listed(provided)}.` : ''}`;
  });
  return [...deductions, ...(where.length > 0 ? [`Here ${display(...where)}`] : [])].join(' ');
}

function namesIn({ where, given = [], provided = [], shows }: Line): FormulaName[] {
  return [...where, ...given.map(nameOf), ...provided, ...shows];
}

/** The texts of a line, and its abbreviations with any that an amendment brings in. */
function readFrom(book: FormulaBook, line: Line): { texts: Formulas; where: FormulaName[] } {
  const where = [...line.where, ...book.abbreviationsAddedTo(namesIn(line))];
  const read = [...where, ...namesIn(line)].map((name) => [name, book.text(name)] as const);
  return { texts: { ...FORMULAS, ...Object.fromEntries(read) }, where };
}

function resultOf(line: Line, book: FormulaBook): Result {
  const { texts, where } = readFrom(book, line);
  return prove(line, where, line.size, texts)[0];
}

/** Terms that are left over refute an amendment only if the algebra had all that it needs to cancel them. */
function decided(line: Line, book: FormulaBook): Measurement[] {
  const result = resultOf(line, book);
  const amended = namesIn(line).find((name) => book.isAmended(name));
  if (!amended || !book.reading.doubts) return [leftOver(line, result, book)];
  const { texts, where } = readFrom(book, line);
  const [unused] = partlyUsed(line, where, line.size, texts);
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

function control(lines: readonly Line[], changes: Partial<Formulas>, book: FormulaBook): Control {
  const touched = lines.filter((line) => namesIn(line).some((name) => name in changes));
  const texts = Object.values(changes);
  return {
    wrong: texts.join(', '),
    tex: texts.map(tex).join(String.raw`,\quad `),
    value: total(touched.map((line) => leftOver(line, resultOf(line, book), book).value)),
    bound: NOTHING_LEFT,
  };
}

function workingOf(line: Line, book: FormulaBook): Working {
  const { texts, where } = readFrom(book, line);
  const text = texts[line.shows[0]];
  const { result } = blaming(text, () =>
    audited(() => casesOf(text, premisesOf(line, where, line.size, texts).result)),
  );
  return { place: line.place, formula: tex(text), ...result };
}
