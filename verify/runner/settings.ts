import type { Profile } from '../../spec/schemas/report.js';
import { type BackendName, DEFAULT_BACKEND } from '../../src/backend.js';
import { resolveMethod } from '../../src/input/method-file.js';
import { DEFAULT_METHOD } from '../../src/runge-kutta/methods.js';
import { shellWord } from '../../src/shell.js';
import type { Settings } from '../check/context.js';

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

export function settingsOf(choices: Choices): Settings {
  const { seed = DEFAULT_SEED, profile, backend, method, problem, solver, fault } = choices;
  const flags = Object.entries({ seed, profile, backend, method, problem, solver, fault })
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${shellWord(String(value))}`]))
    .join(' ');
  return {
    seed,
    profile,
    backend: backend ?? DEFAULT_BACKEND,
    tableau: resolveMethod(method ?? DEFAULT_METHOD),
    fault,
    flags,
  };
}
