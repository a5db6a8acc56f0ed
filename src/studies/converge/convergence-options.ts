import { dirname } from 'node:path';
import { range, total } from '#arrays';
import { InputError } from '#errors';
import { type BackendName, type SplittingName, SPLITTINGS } from '#galerkin';
import type { Problem } from '#problem/problem';
import { problemFrom, type ProblemOptions, readProblemFile } from '#problem/read-problem';
import { ProblemDefinition } from '#spec/schemas/problem';
import { type Field, l2Norm, minus, wavenumber, withModes } from '#spectral';
import { readJsonFile } from '#text/json/parse';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import { backendNamed } from '../backend-name.js';
import { type GivenData, sampleFileOf } from '../given-data.js';

export interface ConvergenceOptions extends ProblemOptions {
  readonly backend?: BackendName;
  /** In place of the problem's own. */
  readonly splitting?: SplittingName;
  /** An error in L² at the end time. With it, the result says which dt and modes would keep to it. */
  readonly tolerance?: number;
}

/** All that the result depends on. */
export interface ConvergenceSetting extends GivenData {
  readonly problem: Problem;
  readonly backend: BackendName;
  readonly tolerance?: number;
  /** The initial data with 4N modes. */
  readonly finer: Field;
  /** The L² norm of what lies above N, 2N, 4N, 8N, … in the data and the noise, until nothing does. */
  readonly leftOut: readonly number[];
}

/** The data is read to at least this mode, so that a ripple far above N is not taken for convergence. */
const MODES_READ = 16_384;

export function readConvergenceSetting(
  source: string | ProblemDefinition,
  options: ConvergenceOptions,
): { setting: ConvergenceSetting; warnings: string[] } {
  const { tolerance, splitting } = options;
  if (splitting !== undefined && !Object.hasOwn(SPLITTINGS, splitting)) {
    throw new InputError(`There is no splitting ${quoted(String(splitting))}. Choose lie or strang.`);
  }
  if (tolerance !== undefined && !(tolerance > 0 && Number.isFinite(tolerance))) {
    throw new InputError(`The tolerance must be a positive number, not ${tolerance}.`);
  }
  const isFile = typeof source === 'string';
  const { problem: own, warnings } = isFile ? readProblemFile(source, options) : problemFrom(source, options);
  const problem = { ...own, splitting: splitting ?? own.splitting };
  const N = problem.initial.modes;
  if (4 * N > LIMITS.modes) {
    throw new InputError(
      `"converge" runs 4N modes too, so N can be at most ${LIMITS.modes / 4}, and is ${N}.`,
    );
  }
  const definition = isFile ? readJsonFile(source).conformingTo(ProblemDefinition) : source;
  const { initial: data } = problemFrom(
    { ...definition, modes: Math.max(4 * N, MODES_READ), dt: problem.dt },
    isFile ? { ...options, directory: dirname(source) } : options,
  ).problem;
  const doublings = Math.ceil(Math.log2(Math.max(data.modes, problem.sigma.length) / N));
  const leftOut = range(doublings + 1).map((k) => normAbove(N * 2 ** k, data, problem));
  const backend = backendNamed(options.backend);
  const finer = withModes(data, 4 * N);
  // Only a setting of the first release has no `source`.
  return {
    setting: { problem, backend, tolerance, finer, leftOut, source: {}, ...sampleFileOf(definition) },
    warnings,
  };
}

/** What lies above so many modes in the data and in ΛΦW at the end time, as a root mean square. */
function normAbove(modes: number, data: Field, problem: Problem): number {
  const cut = l2Norm(minus(data, withModes(data, Math.min(modes, data.modes))));
  return Math.sqrt(cut ** 2 + noiseNormAbove(modes, problem) ** 2);
}

export function noiseNormAbove(modes: number, { initial, sigma, endTime }: Problem): number {
  const gains = sigma.map((σ, m) => (m < modes ? 0 : σ / (1 + wavenumber(initial, m + 1) ** 2)));
  return Math.sqrt(2 * endTime * total(gains.map((gain) => gain ** 2)));
}
