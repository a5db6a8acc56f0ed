import { dirname } from 'node:path';
import { total } from '#arrays';
import { InputError } from '#errors';
import { DEFAULT_METHOD, paperSigma, type Tableau } from '#galerkin';
import { ProblemDefinition } from '#spec/schemas/problem';
import type { Field } from '#spectral';
import { Document } from '#text/json/document';
import { readJsonFile } from '#text/json/parse';
import { LIMITS } from '#text/limits';
import { quoted, rounded } from '#text/wording';
import { withChosenModes, withDefaultModes } from './default-modes.js';
import { readInitialData } from './initial-data.js';
import { checkedTableau, resolveMethod } from './method-file.js';
import { refuseOwnOutput } from './own-output.js';
import type { Problem } from './problem.js';
import type { ProblemContext } from './stated-domain.js';
import { defaultStep, stepsTo } from './time-step.js';

const DEFAULT_NOISE_MODES = 50;

/** What a command line puts in place of the problem's own choices. */
export interface Overrides {
  readonly seed?: number;
  readonly paths?: number;
  /** A name, or a method file relative to the working folder. */
  readonly method?: string;
  /** Gets a sentence with the number of samples and the period that were read from a sample file. */
  readonly onSamplesRead?: (account: string) => void;
}

export interface ProblemOptions extends Overrides {
  /** Where the files that the definition names are looked for. Default: the working folder. */
  readonly directory?: string;
}

export interface LoadedProblem {
  readonly problem: Problem;
  /** Sentences for the user about what was adjusted or looks doubtful. */
  readonly warnings: string[];
}

/** Reads and checks a problem file, and fills in its defaults. Any mistake in it is an `InputError`. */
export function readProblemFile(path: string, overrides: Overrides = {}): LoadedProblem {
  return loadProblem(readJsonFile(path), dirname(path), overrides);
}

/** The same for an object with the keys of a problem file. */
export function problemFrom(definition: ProblemDefinition, options: ProblemOptions = {}): LoadedProblem {
  return loadProblem(new Document(definition), options.directory ?? '.', options);
}

/** What dt is for: the steps of the scheme, or only the times at which noise acts. */
export type StepUse = 'scheme' | 'noise';

export function loadProblem(
  document: Document,
  directory: string,
  overrides: Overrides,
  use: StepUse = 'scheme',
): LoadedProblem {
  refuseOwnOutput(document);
  const definition = document.conformingTo(ProblemDefinition);
  const warnings: string[] = [];
  const context: ProblemContext = {
    definition,
    document,
    directory,
    warn: (message) => warnings.push(message),
    tell: (account) => overrides.onSamplesRead?.(account),
  };
  const count = (key: 'paths' | 'seed', least: number): number => {
    const own = document.whole(definition[key] ?? 1, [key], least, LIMITS[key]);
    return new Document(overrides).whole(overrides[key] ?? own, [key], least, LIMITS[key]);
  };

  const [paths, seed] = [count('paths', 1), count('seed', 0)];
  const endTime = document.positive(definition.endTime, ['endTime']);
  const modes =
    definition.modes === undefined ? undefined : document.whole(definition.modes, ['modes'], 1, LIMITS.modes);
  const tableau = readMethod(context, overrides.method);
  const { data, origin, source } = readInitialData(context, modes);
  // A run along characteristics uses all of the data, so it needs no warning about cut modes.
  const warnOfCut = use === 'scheme' ? context.warn : (): void => {};
  const sigma = readNoise(context, data.length);
  const resolved = modes
    ? withChosenModes(data, modes, warnOfCut)
    : withDefaultModes(data, sigma.length, warnOfCut);
  // Adding zero turns −0, which JSON cannot record, into 0.
  const initial = { ...resolved, coefficients: resolved.coefficients.map((value) => value + 0) };
  const steps = readSteps(context, initial, sigma, endTime, use);
  const splitting = definition.splitting ?? 'lie';
  const whole = source ?? (data.modes > initial.modes ? { series: data } : undefined);
  const start = { initial, ...(whole && { source: whole }), origin };
  return {
    problem: { ...start, dt: endTime / steps, steps, endTime, tableau, splitting, sigma, paths, seed },
    warnings,
  };
}

function readMethod(context: ProblemContext, override: string | undefined): Tableau {
  const tableau = override === undefined ? ownMethod(context) : resolveMethod(override);
  const weight = total(tableau.b);
  if (Math.abs(weight - 1) > 1e-12) {
    context.warn(
      `The weights of method ${quoted(tableau.name)} sum to ${weight}, not 1: it is not consistent.`,
    );
  }
  return tableau;
}

function ownMethod({ definition, document, directory }: ProblemContext): Tableau {
  const { method = DEFAULT_METHOD } = definition;
  if (typeof method !== 'string') return checkedTableau(method, document, ['method']);
  try {
    return resolveMethod(method, directory);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${document.place(['method'])}: ${error.message}`)
      : error;
  }
}

/** The σₘ. If all are zero the list is empty, as it is without noise. */
function readNoise({ definition, document }: ProblemContext, length: number): number[] {
  const { amplitude, modes, sigma } = definition.noise ?? {};
  if (sigma && (amplitude ?? modes) !== undefined) {
    throw document.refusal(['noise'], 'takes either "sigma" or "amplitude" and "modes", not both.');
  }
  if (modes !== undefined && amplitude === undefined)
    throw document.refusal(['noise'], 'needs an "amplitude".');
  const ε = document.number(amplitude ?? 0, ['noise', 'amplitude']);
  if (ε < 0) throw document.refusal(['noise', 'amplitude'], `must not be negative, and is ${ε}.`);
  const values = sigma
    ? document.numbers(sigma, ['noise', 'sigma'], LIMITS.noiseModes)
    : paperSigma(
        length,
        ε,
        document.whole(modes ?? DEFAULT_NOISE_MODES, ['noise', 'modes'], 0, LIMITS.noiseModes),
      );
  return values.some((σ) => σ !== 0) ? values : [];
}

function readSteps(
  context: ProblemContext,
  initial: Field,
  sigma: readonly number[],
  endTime: number,
  use: StepUse,
): number {
  const { definition, document, warn } = context;
  const chosen = definition.dt === undefined ? undefined : document.positive(definition.dt, ['dt']);
  const dt = chosen ?? defaultStep(initial, sigma, endTime);
  const { steps, divides } = stepsTo(endTime, dt);
  // This run takes no steps, but its result records a dt, which must still be valid in a problem file.
  if (use === 'noise' && sigma.length === 0) return Math.min(steps, LIMITS.steps);
  if (!(steps <= LIMITS.steps)) {
    throw document.refusal(
      ['endTime'],
      `takes ${rounded(steps)} steps of ${chosen ? '' : 'the default '}dt = ${dt}, and the limit is ${LIMITS.steps}.`,
    );
  }
  if (chosen && !divides) {
    warn(
      `dt = ${dt} does not divide endTime = ${endTime}. The next smaller step that does is used: ` +
        `dt = ${rounded(endTime / steps, 12)}, ${steps === 1 ? 'one step' : `${steps} steps`}.`,
    );
  }
  return steps;
}
