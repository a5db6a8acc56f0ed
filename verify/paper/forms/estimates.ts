// The form of a check that tries inequalities and rates. Its file says what is claimed, and on which data.
import type { FormulaBook } from '#algebra';
import type { Measurement, Outcome } from '#harness';
import type { Solver } from '#solver';
import type { Curve } from '#spec/schemas/plot';
import type { Context, PaperCheck } from '../context.js';
import { asInequality, type Claim, searched } from './claims.js';
import { extended } from './evidence.js';
import { type Inequality, type Tightest, tryInequalities } from './inequality.js';
import { asRate, hasOpenConstant, type OpenConstant, tryOpenConstants } from './open-constant.js';
import { type Rate, tryRates } from './rate.js';

/** What a check's inequalities may state once for all. */
type Common<Given> = Partial<Pick<Inequality<Given>, 'on' | 'within'>>;

/** What is claimed. Every function in it is given the context, together with what `setUp` returned. */
interface Estimates<Given> extends Common<Given> {
  readonly claims?: readonly Claim[];
  readonly openConstants?: readonly OpenConstant<Given>[];
  readonly rates?: readonly Rate<Given>[];
  readonly inequalities?: readonly (Omit<Inequality<Given>, 'on' | 'within'> & Common<Given>)[];
}

/** What came out besides the measurements, for a plot or a finding. */
interface Found {
  readonly tightest: Tightest;
  /** The constant that is needed, for each open constant along each of its refinements. */
  readonly constants: Curve[];
}

/** What the report shows beside the measurements. Each is a value, or a function that gives it. */
type Shown<Given> = {
  readonly [Key in keyof Pick<Outcome, 'inputs' | 'notes' | 'plots' | 'tables' | 'findings'>]:
    Outcome[Key] | ((given: Given, found: Found) => Outcome[Key]);
};

interface EstimateCheck<Shared>
  extends Omit<PaperCheck, 'run'>, Estimates<Context & Shared>, Shown<Context & Shared> {
  /** Computes what several parts of the check use, once. It may throw NotApplicable. */
  readonly setUp?: (context: Context) => Shared;
  /** Tries the conclusion on data that meet an amended hypothesis, and not the paper's. */
  readonly outsideHypotheses?: (solver: Solver, formulas: FormulaBook) => Measurement[];
}

export function estimates<Shared extends object = object>(check: EstimateCheck<Shared>): PaperCheck {
  const { title, kind, claim, reads, needs } = check;
  return {
    title,
    kind,
    claim,
    reads,
    needs,
    run(context) {
      const given = extended(context, check.setUp?.(context) as Shared);
      const { measurements, controls, tables, ...found } = evidenceFor(given, check);
      const shown = <Value>(part: Value | ((given: Context & Shared, found: Found) => Value)): Value =>
        part instanceof Function ? part(given, found) : part;
      return {
        inputs: shown(check.inputs),
        measurements: [
          ...measurements,
          ...context.formulas.judged((formulas) => check.outsideHypotheses?.(context.solver, formulas) ?? []),
        ],
        controls,
        tables: [...tables, ...(shown(check.tables) ?? [])],
        notes: shown(check.notes),
        plots: shown(check.plots),
        findings: shown(check.findings),
      };
    },
  };
}

/** Tries the estimates. A check that is a program, because it also measures something else, calls this itself. */
export function evidenceFor<Given extends Context>(
  given: Given,
  { claims = [], openConstants = [], rates = [], inequalities = [], ...common }: Estimates<Given>,
): Required<Pick<Outcome, 'measurements' | 'controls' | 'tables'>> & Found {
  const all = [...inequalities, ...claims.map(asInequality)];
  const complete = all.map(({ on = common.on, within = common.within, ...inequality }) => {
    if (!on || !within) throw new Error(`The inequality ${inequality.formula} needs both "on" and "within".`);
    return { ...inequality, on, within };
  });
  const open = tryOpenConstants(given, openConstants);
  const opened = complete.filter(({ formula }) => hasOpenConstant(given.formulas.with(), formula));
  const stated = tryInequalities(
    given,
    complete.filter((one) => !opened.includes(one)),
  );
  const parts = [open, tryRates(given, rates), stated];
  return {
    measurements: [
      ...parts.flatMap((part) => part.measurements),
      ...opened.flatMap((one) => given.formulas.judged((f) => asRate(f, one, one.on(given)))),
      ...claims.flatMap((claim) => given.formulas.judged((f) => searched(claim, f, given.seed))),
    ],
    controls: [...parts.flatMap((part) => part.wrongTexts), ...parts.flatMap((part) => part.wrongData)],
    tables: parts.flatMap((part) => part.tables),
    tightest: stated.tightest,
    constants: open.constants,
  };
}
