// One check against many mutants. It measures once, and repeats only the parts that judge the texts.
import { Doubts, FormulaBook, FormulaLog, type Link, NO_VALUE, type Witness } from '#algebra';
import { NoAnswerError } from '#errors';
import { formulasOf, type Job, type Measurement, NotApplicable } from '#harness';
import { PAPER } from '#paper';
import { runOnPaper } from '#any-paper/run-on-paper';
import { refutes } from '#any-paper/with-formulas';
import type { Task } from '#runs/threads/in-order';
import { createSolver } from '#solver';

export interface Mutation {
  readonly name: string;
  readonly text: string;
}

export interface MutantJob extends Job {
  readonly mutations: readonly Mutation[];
}

/** What a check made of a mutant. One with `no-value` is infinite or not a number on some data. One that passed is `tighter` if an inequality came closer to failing than the paper's. */
export type Response = 'refuted' | 'no-value' | 'no-answer' | 'tighter' | 'looser' | 'unmoved';

/** The gaps of the inequalities in each comparison that was made, in order. */
type Trace = { gap: number; size: number }[][];

export const MUTANT_TASK: Task<MutantJob, Response[]> = {
  module: 'verify/self/faults/claims/mutant-trial',
  run: tryMutants,
};

export async function tryMutants({ id, settings, mutations }: MutantJob): Promise<Response[]> {
  const solver = createSolver(settings);
  const names = formulasOf(await PAPER.checks.load(id));
  const whole = traced();
  const clean = await runOnPaper(PAPER, solver, { id, settings }, whole.log);
  if (clean.verdict === 'not-applicable') return mutations.map(() => 'unmoved');
  if (clean.verdict !== 'pass')
    throw new NoAnswerError(`${id} does not pass even on the paper's formulas: ${clean.explanation}`);

  const judgings = whole.log.judgings.map((judging) => {
    const { read } = judging;
    let before: Trace | undefined;
    const on = (changes: object, doubts?: Doubts): { measurements: readonly Measurement[]; trace: Trace } => {
      const { log, trace } = traced();
      log.doubts = doubts;
      return {
        measurements: judging.measure(
          new FormulaBook(PAPER.formulary, names, { ...PAPER.formulary.texts, ...changes }, log),
        ),
        trace,
      };
    };
    return { read, on, before: (): Trace => (before ??= on({}, new Doubts()).trace) };
  });

  const replayed = ({ name, text }: Mutation): Response[] => {
    const responses: Response[] = [];
    for (const { on, before } of judgings.filter(({ read }) => read.has(name))) {
      try {
        const doubts = new Doubts();
        const { measurements, trace } = on({ [name]: text }, doubts);
        if (measurements.some(refutes)) return ['refuted'];
        const hasValue =
          measurements.every(({ value }) => !Number.isNaN(value)) &&
          doubts.all().every(({ message }) => message !== NO_VALUE);
        responses.push(hasValue ? shift(before(), trace) : 'no-value');
      } catch (error) {
        responses.push(error instanceof NotApplicable ? 'looser' : 'no-answer');
      }
    }
    return responses;
  };
  const rerun = async ({ name, text }: Mutation): Promise<Response> => {
    const { log, trace } = traced();
    const result = await runOnPaper(
      PAPER,
      solver,
      { id, settings: { ...settings, amendments: { [name]: text } } },
      log,
    );
    if (result.verdict === 'pass') return shift(whole.trace, trace);
    if (result.explanation?.includes(NO_VALUE)) return 'no-value';
    return ({ fail: 'refuted', inconclusive: 'no-answer', 'not-applicable': 'looser' } as const)[
      result.verdict
    ];
  };

  const responses: Response[] = [];
  for (const mutation of mutations) {
    // A formula that was read while measuring may change what is measured.
    responses.push(gravest(whole.log.read.has(mutation.name) ? [await rerun(mutation)] : replayed(mutation)));
  }
  return responses;
}

export function gravest(responses: readonly Response[]): Response {
  const order: Response[] = ['refuted', 'no-value', 'tighter', 'looser', 'no-answer'];
  return order.find((response) => responses.includes(response)) ?? 'unmoved';
}

function traced(): { log: FormulaLog; trace: Trace } {
  const trace: Trace = [];
  // Against ∞ every number has the same gap, so a large number stands for it.
  const finite = (side: number): number => (Number.isFinite(side) ? side : Math.sign(side) * 1e9);
  const gapOf = ({ relation, left, right }: Link): number =>
    relation === '=' ? 0 : (relation.startsWith('<') ? 1 : -1) * (finite(left) - finite(right));
  const record: Witness = (links, role) =>
    void trace.push(
      links.map((link) => ({ gap: (role === 'premise' ? -1 : 1) * gapOf(link), size: link.size })),
    );
  return { log: new FormulaLog(record), trace };
}

/** A premise that is met more often asserts more. */
function shift(before: Trace, after: Trace): Response {
  if (after.length !== before.length) return after.length > before.length ? 'tighter' : 'looser';
  const moves = new Set<Response>();
  after.forEach((links, call) => {
    const old = before[call];
    if (links.length !== old.length) return void moves.add(links.length > old.length ? 'tighter' : 'looser');
    links.forEach(({ gap }, k) => {
      const roundOff = Number.isFinite(old[k].size) ? 1e-12 * old[k].size : 0;
      if (Math.abs(gap - old[k].gap) > roundOff) moves.add(gap > old[k].gap ? 'tighter' : 'looser');
    });
  });
  return gravest([...moves]);
}
