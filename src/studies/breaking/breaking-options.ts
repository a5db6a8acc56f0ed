import { dirname } from 'node:path';
import { defaultTolerance } from '#characteristics';
import { InputError } from '#errors';
import type { Problem } from '#problem/problem';
import { type LoadedProblem, loadProblem, type ProblemOptions } from '#problem/read-problem';
import { ProblemDefinition } from '#spec/schemas/problem';
import { Document } from '#text/json/document';
import { readJsonFile } from '#text/json/parse';
import { LIMITS } from '#text/limits';
import { tailShare } from '../simulate/spectral-tail.js';

export interface BreakingOptions extends Omit<ProblemOptions, 'method'> {
  /** The relative error of the time to aim at. Default: 5e-7, or 1e-5 with noise. */
  readonly tolerance?: number;
  /** Of the interval for the probability. Default: 0.95. */
  readonly confidence?: number;
}

/** All that the result depends on. */
export interface BreakingSetting {
  readonly problem: Problem;
  readonly tolerance: number;
  readonly confidence: number;
}

/** A tail of up to so many tolerances is harmless: what lies beyond a decaying spectrum is far less than its tail. */
export const TAIL_IN_TOLERANCES = 10;

/** The size of the top third of the initial modes, relatively and in H¹. */
export function tailOf({ initial }: Problem): number {
  return Math.sqrt(tailShare(initial));
}

/** From the path of a problem file, or an object with its keys. */
export function readBreakingSetting(
  source: string | ProblemDefinition,
  options: BreakingOptions = {},
): { setting: BreakingSetting; warnings: string[] } {
  const isFile = typeof source === 'string';
  const document = isFile ? readJsonFile(source) : new Document(source);
  const directory = isFile ? dirname(source) : (options.directory ?? '.');
  const load = (from: Document): LoadedProblem => loadProblem(from, directory, options, 'noise');
  const loaded = load(document);
  const { tolerance = defaultTolerance(loaded.problem), confidence = 0.95 } = options;
  if (!(tolerance >= 1e-11 && tolerance <= 1e-2))
    throw new InputError(`The tolerance must be from 1e-11 to 0.01, not ${tolerance}.`);
  if (!(confidence > 0 && confidence < 1))
    throw new InputError(`The confidence must lie between 0 and 1, such as 0.95, and is ${confidence}.`);

  const definition = document.conformingTo(ProblemDefinition);
  // The step stays, so that the noise paths are those of "simulate".
  const withModes = (modes: number): LoadedProblem =>
    load(new Document({ ...definition, modes, dt: definition.dt ?? loaded.problem.dt }));
  const { problem, warnings } =
    definition.modes === undefined ? resolved(loaded, withModes, TAIL_IN_TOLERANCES * tolerance) : loaded;
  return { setting: { problem, tolerance, confidence }, warnings };
}

/**
 * The default N is one that the Galerkin scheme can afford. Here modes are cheap, so a narrow wave on a long domain
 * gets more for as long as that shrinks its tail. At a jump it never does, and the default stays.
 */
function resolved(
  first: LoadedProblem,
  withModes: (modes: number) => LoadedProblem,
  goal: number,
): LoadedProblem {
  let best = first;
  for (let { modes } = first.problem.initial; tailOf(best.problem) > goal && modes < LIMITS.modes;) {
    modes = Math.min(4 * modes, LIMITS.modes);
    const trial = withModes(modes);
    const tail = tailOf(trial.problem);
    if (tail < tailOf(best.problem) / 4) best = trial;
    // A spectrum that is still flat has most of its weight in the tail, and may fall off further up.
    else if (tail < 0.1) break;
  }
  return best;
}
