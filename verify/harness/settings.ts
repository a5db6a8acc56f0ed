import { type BackendName, DEFAULT_BACKEND, DEFAULT_METHOD, type Tableau } from '#galerkin';
import { resolveMethod } from '#problem/method-file';
import type { Problem } from '#problem/problem';
import { readProblemFile } from '#problem/read-problem';
import type { Profile } from '#spec/schemas/report';
import { shellWord } from '#text/shell';

/** What a run was asked for. It is plain data and can be sent to a worker thread. */
export interface Settings {
  readonly seed: number;
  readonly profile: Profile;
  readonly backend: BackendName;
  readonly tableau: Tableau;
  readonly problem?: Problem;
  /** The name of a fault to plant in the solver. */
  readonly fault?: string;
  /** Texts that take the place of the paper's formulas, by their ids. */
  readonly amendments?: Readonly<Record<string, string>>;
  /** The claims file whose equation an outside solver is held to. Without it, that is the paper's. */
  readonly equation?: string;
  /** The flags that ask for these settings, quoted for a shell, for the commands in reports. */
  readonly flags: string;
  /** A solver that is an object has no command line. Reports then show a call of `verify` with these options. */
  readonly call?: string;
}

/** One check to run. It too can be sent to a worker thread. */
export interface Job {
  readonly id: string;
  readonly settings: Settings;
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
  /** A TeX file with a revision of the paper. */
  readonly manuscript?: string;
  /** A claims file with the equation that `solver` solves. */
  readonly equation?: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

const DEFAULT_SEED = 1;

/** Reads the problem and the method that the choices name. A flag overrides the problem file, which overrides the default. */
export function settingsOf(
  choices: Choices,
  warn: (message: string) => void = () => undefined,
  onSamplesRead?: (account: string) => void,
): Settings {
  const { profile, backend, method, solver, fault, amend, manuscript, equation } = choices;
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
    manuscript,
    equation,
    baseline,
  })
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${shellWord(String(value))}`]))
    .join(' ');
  return { seed, profile, backend: backend ?? DEFAULT_BACKEND, tableau, problem, fault, equation, flags };
}

export function commandFor(names: readonly string[], settings: Settings): string {
  if (settings.call)
    return `verify({ ${names.length > 0 ? `statements: ${JSON.stringify(names)}, ` : ''}${settings.call} })`;
  return ['wavecheck verify', ...names, settings.flags].filter(Boolean).join(' ');
}
