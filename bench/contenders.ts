// The solvers that are timed against each other. All take midpoint steps from the paper's trigonometric profile.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BackendName, paperSigma, Trajectory } from '#galerkin';
import { packagePath } from '#package';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { createSolver } from '#solver';
import type { Simulation } from '#spec/schemas/simulation';
import { fromSeries, h1Norm, type Series, toSeries } from '#spectral';
import { processorSecondsOf, secondsOf } from './interleave.js';

export interface Workload {
  readonly modes: number;
  readonly dt: number;
  readonly steps: number;
  /** The paper's ε. */
  readonly amplitude: number;
  readonly paths: number;
}

/** What a step costs, and where the paths end. */
export interface Performance {
  readonly seconds: number;
  readonly drifts?: number;
  /** |U|² in H¹, averaged over the paths. */
  readonly energy: number;
}

export interface Contender {
  readonly name: string;
  readonly run: (workload: Workload) => Performance;
}

/** The tolerance that would do in practice: a stage, which is half a step, changes by 1e-13. Ours is per whole step. */
export const USUAL_TOLERANCE = 2e-13;

function sigmaOf({ amplitude }: Workload): number[] {
  return amplitude === 0 ? [] : paperSigma(PAPER_LENGTH, amplitude);
}

export function builtIn(name: string, backend: BackendName): Contender {
  const solver = createSolver({ backend });
  function run(workload: Workload): Performance {
    const { modes, dt, steps, paths } = workload;
    const scheme = { initial: trigonometricProfile(modes), dt, sigma: sigmaOf(workload) };
    const trajectory = new Trajectory(solver, scheme, solver.brownianPath(1, 0));
    let [seconds, drifts, energy] = [0, 0, 0];
    for (let path = 0; path < paths; path++) {
      seconds += processorSecondsOf(() => trajectory.restart(solver.brownianPath(1, path)).advance(steps));
      drifts += trajectory.stepper.drifts;
      energy += trajectory.stepper.normSquared();
    }
    return { seconds: seconds / (steps * paths), drifts: drifts / (steps * paths), energy: energy / paths };
  }
  return { name, run };
}

/** The command as users run it, from Node's start to the last file. It reports no count of drifts. */
export function simulateCommand(): Contender {
  function run({ modes, dt, steps, paths, amplitude }: Workload): Performance {
    const cwd = mkdtempSync(join(tmpdir(), 'wavecheck-bench-'));
    const problem = {
      modes,
      dt,
      endTime: steps * dt,
      initial: toSeries(trigonometricProfile(3)),
      noise: { amplitude },
      paths,
    };
    writeFileSync(join(cwd, 'problem.json'), JSON.stringify(problem));
    const words = [
      packagePath('dist', 'cli', 'main.js'),
      'simulate',
      'problem.json',
      '--threads',
      '1',
      '--out',
      'out',
    ];
    const seconds = secondsOf(() => execFileSync(process.execPath, words, { cwd, stdio: 'ignore' }));
    const { h1NormSquared } = JSON.parse(readFileSync(join(cwd, 'out', 'result.json'), 'utf8')) as Simulation;
    rmSync(cwd, { recursive: true });
    return { seconds: seconds / (steps * paths), energy: h1NormSquared.mean };
  }
  return { name: '`simulate`', run };
}

/** Whether the command that makes a peer ready succeeds. If not, says what to install. */
function isReady(peer: string, packages: string, command: string, words: string[]): boolean {
  const { status } = spawnSync(command, words, { stdio: 'ignore' });
  if (status !== 0) console.error(`Skipping ${peer}: "${command}" failed. On Debian, install ${packages}.`);
  return status === 0;
}

export function cPeer(tolerance: number): Contender | undefined {
  const name = `C with FFTW to ${tolerance}`;
  const program = packagePath('dist', 'bench', 'midpoint_fftw');
  const source = packagePath('bench', 'midpoint_fftw.c');
  const words = ['-O3', '-march=native', source, '-lfftw3', '-lm', '-o', program];
  if (!isReady(name, 'gcc and libfftw3-dev', 'gcc', words)) return undefined;
  function run({ modes, dt, steps, paths, amplitude }: Workload): Performance {
    const output = execFileSync(program, [modes, dt, steps, paths, amplitude, tolerance / 2].map(String), {
      encoding: 'utf8',
    });
    const { microsecondsPerStep, driftsPerStep, meanH1NormSquared } = JSON.parse(output) as Record<
      string,
      number
    >;
    return { seconds: microsecondsPerStep / 1e6, drifts: driftsPerStep, energy: meanH1NormSquared };
  }
  return { name, run };
}

/** The example solver, through the solver protocol. It runs one path, and Python's start-up is counted. */
export function numpyPeer(): Contender | undefined {
  const name = 'NumPy';
  if (!isReady(name, 'python3-numpy', 'python3', ['-c', 'import numpy'])) return undefined;
  function run(workload: Workload): Performance {
    const { modes, dt, steps } = workload;
    const state = toSeries(trigonometricProfile(modes));
    const request = {
      id: 1,
      op: 'advance',
      length: PAPER_LENGTH,
      dt,
      sigma: sigmaOf(workload),
      state,
      steps,
      seed: 1,
    };
    const input = `${JSON.stringify(request)}\n`;
    let output = '';
    const seconds = secondsOf(() => {
      output = execFileSync('python3', [packagePath('examples', 'solver.py')], { input, encoding: 'utf8' });
    });
    const reply = JSON.parse(output) as { state?: Series; error?: string };
    if (!reply.state) throw new Error(`The NumPy solver gave up: ${reply.error}`);
    return { seconds: seconds / steps, energy: h1Norm(fromSeries(PAPER_LENGTH, reply.state)) ** 2 };
  }
  return { name, run };
}
