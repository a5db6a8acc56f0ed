import type { Profile } from '../../spec/schemas/report.js';
import { type BackendName, DEFAULT_BACKEND } from '../../src/backend.js';
import { resolveMethod } from '../../src/input/method-file.js';
import { readProblemFile } from '../../src/problem/read.js';
import { DEFAULT_METHOD } from '../../src/runge-kutta/methods.js';
import { shellWord } from '../../src/shell.js';
import type { Settings } from '../check/context.js';
import { solverFor } from '../faults/catalogue.js';

/** The flags that decide what a run finds. */
export interface Choices {
  readonly seed?: number;
  readonly profile: Profile;
  readonly backend?: BackendName;
  readonly method?: string;
  readonly problem?: string;
  readonly solver?: string;
  readonly fault?: string;
}

const DEFAULT_SEED = 1;

/** Reads the files that the choices name. A flag wins over the problem file, and that over the default. */
export function settingsOf(choices: Choices, warn: (message: string) => void = () => undefined): Settings {
  const { profile, backend, method, solver, fault } = choices;
  const loaded =
    choices.problem === undefined
      ? undefined
      : readProblemFile(choices.problem, { seed: choices.seed, method });
  loaded?.warnings.forEach((message) => warn(message));
  const problem = loaded?.problem;
  const seed = choices.seed ?? problem?.seed ?? DEFAULT_SEED;
  // A fault may replace the tableau, and the hypotheses are about the one that runs.
  const { tableau } = solverFor({
    tableau: problem?.tableau ?? resolveMethod(method ?? DEFAULT_METHOD),
    fault,
  });
  const flags = Object.entries({ seed, profile, backend, method, problem: choices.problem, solver, fault })
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${shellWord(String(value))}`]))
    .join(' ');
  return { seed, profile, backend: backend ?? DEFAULT_BACKEND, tableau, problem, fault, flags };
}
