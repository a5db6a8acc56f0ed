import { type BackendName, DEFAULT_BACKEND, DEFAULT_METHOD, type Tableau } from '#galerkin';
import { resolveMethod } from '#problem/method-file';
import type { Problem } from '#problem/problem';
import { readProblemFile } from '#problem/read-problem';
import type { Formulas } from '#spec/formulas/index';
import type { Profile } from '#spec/schemas/report';
import { shellWord } from '#text/shell';
import { readAmendments } from './formulas/amendments.js';

/** What a run was asked for. It is plain data and can be sent to a worker thread. */
export interface Settings {
  readonly seed: number;
  readonly profile: Profile;
  readonly backend: BackendName;
  readonly tableau: Tableau;
  readonly problem?: Problem;
  /** The name of a fault to plant in the solver. */
  readonly fault?: string;
  /** Texts that take the place of the paper's. */
  readonly amendments?: Partial<Formulas>;
  /** The flags that ask for these settings, quoted for a shell, for the commands in reports. */
  readonly flags: string;
  /** For a solver that no command can start: the options of the library call that takes the commands' place. */
  readonly call?: string;
}

/** The flags that decide what a run finds. */
export interface Choices {
  readonly seed?: number;
  readonly profile: Profile;
  readonly backend?: BackendName;
  readonly method?: string;
  readonly problem?: string;
  readonly solver?: string;
  /** Seconds to wait for each reply of an outside solver. */
  readonly solverTimeout?: number;
  readonly fault?: string;
  /** A file of formulas to judge in place of the paper's. */
  readonly amend?: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

const DEFAULT_SEED = 1;

/** Reads the files that the choices name. A flag wins over the problem file, and that over the default. */
export function settingsOf(
  choices: Choices,
  warn: (message: string) => void = () => undefined,
  onSamplesRead?: (account: string) => void,
): Settings {
  const { profile, backend, method, solver, fault, amend } = choices;
  const loaded =
    choices.problem === undefined
      ? undefined
      : readProblemFile(choices.problem, { seed: choices.seed, method, onSamplesRead });
  loaded?.warnings.forEach((message) => warn(message));
  const problem = loaded?.problem;
  const seed = choices.seed ?? problem?.seed ?? DEFAULT_SEED;
  const tableau = problem?.tableau ?? resolveMethod(method ?? DEFAULT_METHOD);
  // A run that records a baseline compares with none, and repeating it must not replace the file.
  const baseline = choices.updateBaseline ? undefined : choices.baseline;
  const flags = Object.entries({
    seed,
    profile,
    backend,
    method,
    problem: choices.problem,
    solver,
    'solver-timeout': choices.solverTimeout,
    fault,
    amend,
    baseline,
  })
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${shellWord(String(value))}`]))
    .join(' ');
  const amendments = amend === undefined ? undefined : readAmendments(amend);
  return { seed, profile, backend: backend ?? DEFAULT_BACKEND, tableau, problem, fault, amendments, flags };
}

export function commandFor(names: readonly string[], settings: Settings): string {
  if (settings.call)
    return `verify({ ${names.length > 0 ? `statements: ${JSON.stringify(names)}, ` : ''}${settings.call} })`;
  return ['wavecheck verify', ...names, settings.flags].filter(Boolean).join(' ');
}
