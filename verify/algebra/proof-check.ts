import { total } from '#arrays';
import { between, type Check, type Measurement } from '#harness';
import type { Solver } from '#solver';
import { display, type FormulaName, FORMULAS, type Formulas, formulasIn, inline } from '#spec/formulas/index';
import type { FormulaBook } from './formula-book.js';
import { type Deduction, nameOf, prove, type Result } from './prove.js';
import { describeIndices } from './language/symbols.js';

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

const FIELDS = 5;

/** With fewer stages aᵢⱼ and aⱼᵢ could be confused. A proof for more stages covers fewer: the rest may be zero. */
const LEAST_STAGES = 3;

const NOTHING_LEFT = between(0, 0, 'The arithmetic is exact: an identity leaves nothing.');

/** The check that runs a proof. Its claim is typeset from the formulas that it reads. */
export function proofCheck(
  proof: Proof,
): Check<{ readonly solver: Pick<Solver, 'tableau'>; readonly formulas: FormulaBook }> & {
  readonly proof: Proof;
} {
  const { title, where = [], indices, steps, wrong, notes } = proof;
  return {
    title,
    kind: 'exact',
    claim: claimOf(proof),
    proof,
    run({ solver, formulas: book }) {
      const size = indices === 'stages' ? Math.max(LEAST_STAGES, solver.tableau.b.length) : FIELDS;
      const measure = (formulas: Formulas): Measurement[] =>
        steps.flatMap((step, k) =>
          prove(step, where, size, formulas).map((result, line) =>
            leftOver(result, `step ${k + 1}, line ${line + 1}`, formulas),
          ),
        );
      return {
        inputs: {
          fields: 'any smooth ones',
          ...(indices === 'stages' && { tableau: `any with up to ${size} stages` }),
        },
        measurements: measure({
          ...FORMULAS,
          ...Object.fromEntries(formulasIn(claimOf(proof)).map((name) => [name, book.text(name)])),
        }),
        controls: wrong.map((changes) => ({
          wrong: Object.values(changes).join(', '),
          value: total(measure({ ...FORMULAS, ...changes }).map(({ value }) => value)),
          bound: NOTHING_LEFT,
        })),
        notes,
      };
    },
  };
}

function claimOf({ where = [], steps }: Proof): string {
  const deductions = steps.map(({ text, given = [], shows }) => {
    const assumed = given.map((assumption) => inline(nameOf(assumption)));
    const from = assumed.length > 0 ? ` From ${new Intl.ListFormat('en-GB').format(assumed)} follows` : '';
    return `${text}${from} ${display(...shows)}`;
  });
  return [...deductions, ...(where.length > 0 ? [`Here ${display(...where)}`] : [])].join(' ');
}

function leftOver({ formula, remainders }: Result, place: string, formulas: Formulas): Measurement {
  const written = remainders
    .filter(({ left }) => !left.isZero())
    .map(({ indices, left }) => left.toString() + describeIndices(indices));
  return {
    quantity: `terms left over in ${place}`,
    value: total(remainders.map(({ left }) => left.terms.length)),
    bound: NOTHING_LEFT,
    samples: remainders.length,
    counterexample: written,
    diagnosis: `In ${formulas[formula]}, the left side less the right is ${written.join('; ')}.`,
  };
}
