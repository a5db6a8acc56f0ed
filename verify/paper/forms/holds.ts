// The form of a check that says: this identity, on these data, within this bound, and these near misses must fail.
import type { FormulaBook } from '#algebra';
import type { Bound, Control, Measurement, Outcome, Residuals } from '#harness';
import type { Solver } from '#solver';
import type { Formulas } from '#spec/formulas/index';
import type { Context, PaperCheck } from '../context.js';

/** A size, or two sizes: one for the quick profile and one for the standard profile. */
export type ByProfile = number | readonly [quick: number, standard: number];

export function sizeIn({ sized }: Pick<Context, 'sized'>, size: ByProfile): number {
  return typeof size === 'number' ? size : sized(...size);
}

/** What an identity is tried on. The folder cases/ has three kinds: `states`, `paths` and `examples`. */
export interface Data<Datum, Size> {
  draw(context: Context): Sample<Datum, Size>;
}

export interface Sample<Datum, Size> {
  readonly inputs: Outcome['inputs'];
  /** What a bound may depend on, such as the greatest N. */
  readonly size: Size;
  /** The worst value of each residual over the data. */
  measure(bound: Bound, residualsOf: (datum: Datum) => Residuals): Measurement[];
  /** The worst of all residuals on a few data. If the data come from a solver, they come from `solver`. */
  control(wrong: string, bound: Bound, residualsOf: (datum: Datum) => Residuals, solver: Solver): Control;
}

/**
 * What is left of each identity on one datum, by the name under which the report shows it. Take the solver and the
 * formulas from the argument: that is how controls, planted faults and amendments reach the check.
 */
export type ResidualsOf<Datum> = (given: Datum & { solver: Solver; formulas: FormulaBook }) => Residuals;

/** Replacements for some parts of a solver. */
export type WrongParts = (solver: Solver) => Partial<Solver>;

/** A small mistake in the solver, in a formula or in what is compared. It has to break the bound. */
export interface Mistake<Datum = unknown> {
  /** The mistake, in words. */
  readonly wrong: string;
  readonly solver?: WrongParts;
  readonly formulas?: Partial<Formulas>;
  readonly residuals?: ResidualsOf<Datum>;
}

export interface Identity<Datum, Size> {
  readonly on: Data<Datum, Size>;
  /** What the report should say of the data, besides what `on` says. */
  readonly inputs?: Outcome['inputs'];
  readonly residuals: ResidualsOf<Datum>;
  readonly within: Bound | ((size: Size) => Bound);
  /** A check without any control fails. Only a part of a check may leave them out. */
  readonly controls?: readonly Mistake<NoInfer<Datum>>[];
}

type Addition = Partial<Omit<Outcome, 'workings'>>;

interface Heading extends Omit<PaperCheck, 'kind' | 'run'> {
  /** More for the same check to report: another `identity`, a plot, or the evidence for a finding. */
  readonly also?: readonly ((context: Context) => Addition)[];
}

/** The check that an identity holds to round-off. */
export function holds<Datum, Size>(check: Heading & Identity<Datum, Size>): PaperCheck {
  const { title, claim, needs, reads, also = [] } = check;
  const run = (context: Context): Outcome =>
    [identity(check), ...also]
      .map((part) => part(context))
      .reduce<Outcome>(joined, { inputs: {}, measurements: [], controls: [] });
  return { title, kind: 'round-off', claim, needs, reads, run };
}

/** Measures one identity and its controls: for `also`, or for use inside a check that is a program. */
export function identity<Datum, Size>({
  on,
  inputs,
  residuals,
  within,
  controls = [],
}: Identity<Datum, Size>): (context: Context) => Outcome {
  return (context) => {
    const data = on.draw(context);
    const bound = typeof within === 'function' ? within(data.size) : within;
    const control = (miss: Mistake<Datum>): Control => {
      const solver = { ...context.solver, ...miss.solver?.(context.solver) };
      const formulas = context.formulas.with(miss.formulas);
      const residualsOf = miss.residuals ?? residuals;
      return data.control(miss.wrong, bound, (datum) => residualsOf({ ...datum, solver, formulas }), solver);
    };
    return {
      inputs: { ...data.inputs, ...inputs },
      measurements: context.formulas.judged((formulas) =>
        data.measure(bound, (datum) => residuals({ ...datum, solver: context.solver, formulas })),
      ),
      controls: controls.map(control),
    };
  };
}

function joined(first: Outcome, second: Addition): Outcome {
  const both = <Item>(one: readonly Item[] = [], other: readonly Item[] = []): Item[] => [...one, ...other];
  return {
    inputs: { ...first.inputs, ...second.inputs },
    measurements: both(first.measurements, second.measurements),
    controls: both(first.controls, second.controls),
    undecided: first.undecided ?? second.undecided,
    notes: both(first.notes, second.notes),
    plots: both(first.plots, second.plots),
    tables: both(first.tables, second.tables),
    findings: both(first.findings, second.findings),
  };
}
