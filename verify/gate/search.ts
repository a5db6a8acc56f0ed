import { greatest } from '#arrays';
import { type Bound, type Control, isWithin, type Measurement } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { Breakdown } from './protocol/conversation.js';
import { type Advance, describe, lineOf, type Request } from './request.js';
import { requestOf, type Trial } from './trial.js';

/** Something to measure on any solver in any trial. */
export interface Probe {
  readonly quantity: string;
  readonly bound: Bound;
  readonly measure: (advance: Advance, trial: Trial) => Promise<number>;
  /** What is probably wrong with a solver that misses the bound in this trial. */
  readonly diagnose: (advance: Advance, trial: Trial) => Promise<string>;
  /** The request to save, if it is not the trial's own. */
  readonly shownBy?: (trial: Trial) => Request;
}

/** The worst value over the trials. The first to miss the bound ends the search, and is shrunk and diagnosed. */
export async function overTrials(
  probe: Probe,
  advance: Advance,
  trials: readonly Trial[],
): Promise<Measurement> {
  const { quantity, bound } = probe;
  const values: number[] = [];
  for (const trial of trials) {
    const value = await probe.measure(advance, trial);
    values.push(value);
    if (isWithin(value, bound)) continue;

    const misses = async (smaller: Trial): Promise<boolean> =>
      !isWithin(await probe.measure(advance, smaller), bound);
    const smallest = await unlessBrokenDown(shrunk(trial, misses), trial);
    const cause = await unlessBrokenDown(probe.diagnose(advance, smallest), '');
    return {
      quantity,
      value,
      bound,
      samples: values.length,
      ...blame(cause, (probe.shownBy ?? requestOf)(smallest)),
    };
  }
  return { quantity, value: greatest(values), bound, samples: values.length };
}

/** The same measurement on a wrong solver, which must miss the bound in at least one of the trials. */
export async function controlOverTrials(
  wrong: string,
  { bound, measure }: Probe,
  advance: Advance,
  trials: readonly Trial[],
): Promise<Control> {
  const values: number[] = [];
  for (const trial of trials) {
    values.push(await measure(advance, trial));
    if (!isWithin(greatest(values), bound)) break;
  }
  return { wrong, bound, value: greatest(values) };
}

/** The cause of a miss, and a request that shows it and can be piped into the solver. */
export function blame(cause: string, request: Request): Pick<Measurement, 'diagnosis' | 'counterexample'> {
  return {
    diagnosis: `${cause} The saved request has ${describe(request)}.`.trim(),
    counterexample: { request: lineOf(request) },
  };
}

/** A failure stands even if the solver does not survive the inquiry into it. */
export async function unlessBrokenDown<Value>(inquiry: Promise<Value>, otherwise: Value): Promise<Value> {
  try {
    return await inquiry;
  } catch (error) {
    if (error instanceof Breakdown) return otherwise;
    throw error;
  }
}

async function shrunk(failing: Trial, misses: (trial: Trial) => Promise<boolean>): Promise<Trial> {
  let trial = failing;
  for (const simpler of [
    { shape: undefined },
    { length: PAPER_LENGTH },
    { amplitude: 1 },
    { noiseModes: 0 },
  ]) {
    if (await misses({ ...trial, ...simpler })) trial = { ...trial, ...simpler };
  }
  for (const count of ['steps', 'noiseModes', 'modes', 'noiseModes'] as const) {
    const before = trial;
    trial = { ...before, [count]: await leastThat((n) => misses({ ...before, [count]: n }), before[count]) };
  }
  return trial;
}

/** A small n that has a property which `known` has: the first few are tried in turn, and the rest by bisection. */
async function leastThat(has: (n: number) => Promise<boolean>, known: number): Promise<number> {
  let [lacks, least] = [0, known];
  while (least - lacks > 1) {
    const n = lacks < 8 ? lacks + 1 : Math.floor((lacks + least) / 2);
    if (await has(n)) least = n;
    else lacks = n;
  }
  return least;
}
