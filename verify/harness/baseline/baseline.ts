import { InputError, NoAnswerError } from '#errors';
import type { Baseline } from '#spec/schemas/baseline';
import type { Provenance } from '#spec/schemas/report';
import type { Run } from '../assemble.js';
import { recordOf, type Regression, regressionsOf } from './compare.js';
import { readBaseline, requireReplaceable, subjectOf, writeBaseline } from './file.js';
import { movedOutput, type Observe, type OutputRequest, pinOutputs } from './outputs.js';
import { type Retirement, withoutCorrected, withoutRetired } from './retired.js';
import { type Advance, type AdvanceTask, movedTrajectories, pinTrajectories } from './trajectories.js';

/** Compares a finished run with a baseline, or records it as one. Make it before any check runs: that refuses a bad file early. */
export type BaselineStep = (run: Run) => Promise<{ run: Run; message?: string }>;

export interface Comparison {
  readonly retired?: readonly Retirement[];
  /** Only the built-in solver has outputs besides its trajectories. */
  readonly observe?: Observe;
  /** The command that records this baseline anew. */
  readonly renewal?: string;
}

export function comparingWith(
  file: string,
  provenance: Provenance,
  advance: Advance,
  { retired = [], observe, renewal = '--update-baseline' }: Comparison = {},
): BaselineStep {
  const baseline = readBaseline(file, subjectOf(provenance));
  return async (run) => {
    const recorded = withoutRetired(baseline.statements, retired);
    const outputs = baseline.outputs?.flatMap((pin) => withoutCorrected(pin, retired));
    const { given, seeded, isStreamKept } = await movedPins({ ...baseline, outputs }, advance, observe);
    const worse = regressionsOf(recorded, run.statements, run.summary.complete);
    const isStreamAlone =
      seeded.length > 0 &&
      !isStreamKept &&
      worse.length + given.length === 0 &&
      run.summary.verdict === 'pass';
    const regressions = isStreamAlone
      ? [newStream(renewal)]
      : [...worse, ...firstOf([...given, ...seeded], renewal)];
    const verdict = regressions.length > 0 ? 'fail' : run.summary.verdict;
    return { run: { ...run, summary: { ...run.summary, verdict, baseline: { file, regressions } } } };
  };
}

interface Moves {
  /** The pinned results that have moved: `given` draw no random numbers, and `seeded` do. */
  readonly given: Regression[];
  readonly seeded: Regression[];
  /** Whether the first draws of a seed are pinned, and are what they were. */
  readonly isStreamKept: boolean;
}

async function movedPins(
  { trajectories, outputs = [] }: Baseline,
  advance: Advance,
  observe?: Observe,
): Promise<Moves> {
  const among = async (isSeeded: boolean): Promise<Regression[]> => {
    const pins = trajectories.filter(({ request }) => (request.seed !== undefined) === isSeeded);
    return pins.length === 0 ? [] : movedTrajectories(pins, advance).catch(notComputed);
  };
  const moves = { given: await among(false), seeded: await among(true), isStreamKept: false };
  const observations = (await observe?.(outputs.map(({ request }) => request))) ?? [];
  for (const [place, now] of observations.entries()) {
    const pin = outputs[place];
    const moved = movedOutput(pin, now);
    moves[pin.randomness === 'none' ? 'given' : 'seeded'].push(...moved);
    if (pin.randomness === 'stream') moves.isStreamKept = moved.length === 0;
  }
  return moves;
}

/** One mistake can move hundreds of pins. */
const PINS_LISTED = 12;

function firstOf(moved: readonly Regression[], renewal: string): readonly Regression[] {
  if (moved.length <= PINS_LISTED) return moved;
  const change = `${moved.length} have moved in all. If that is meant, accept it with: ${renewal}`;
  return [...moved.slice(0, PINS_LISTED), { where: 'further pins', change }];
}

function notComputed(error: unknown): Regression[] {
  if (!(error instanceof NoAnswerError || error instanceof InputError)) throw error;
  return [{ where: 'pinned trajectories', change: `they can no longer be computed: ${error.message}` }];
}

function newStream(renewal: string): Regression {
  return {
    where: 'the random stream',
    change:
      'only the random stream has changed. Every check that ran passes and every pin without a seed holds, but a seed ' +
      `now gives other noise, so stored results will not repeat. If that is meant, accept it with: ${renewal}`,
  };
}

export function updating(
  file: string,
  provenance: Provenance,
  advance: Advance,
  pinned: Readonly<Record<string, AdvanceTask>>,
  outputs?: { readonly observe: Observe; readonly requests: readonly OutputRequest[] },
): BaselineStep {
  requireReplaceable(file);
  return async (run) => {
    const { verdict } = run.summary;
    if (verdict !== 'pass')
      return { run, message: `${file} was not updated, since the run's verdict is ${verdict}.` };
    writeBaseline(file, {
      schemaVersion: 1,
      subject: subjectOf(provenance),
      statements: run.statements.map(recordOf),
      trajectories: await pinTrajectories(advance, pinned),
      ...(outputs && { outputs: await pinOutputs(outputs.observe, outputs.requests) }),
    });
    return { run, message: `${file} is updated.` };
  };
}
