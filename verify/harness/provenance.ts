import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { arch, availableParallelism, cpus, platform } from 'node:os';
import { packagePath, VERSION } from '#package';
import type { StatedEquation } from '#spec/schemas/judged-claims';
import type { Provenance } from '#spec/schemas/report';
import type { Settings } from './settings.js';

export interface Sources {
  /** The command line that repeats the run. */
  readonly command: string;
  readonly problemFile?: string;
  readonly amendmentFile?: string;
  /** The command of an outside solver. */
  readonly solver?: string;
  /** What was read from the file that `settings.equation` names. */
  readonly equation?: StatedEquation;
}

export function provenanceOf(
  settings: Settings,
  { command, problemFile = '', amendmentFile = '', solver, equation }: Sources,
): Provenance {
  const { backend, seed, profile, tableau, problem, fault, amendments = {} } = settings;
  return {
    version: VERSION,
    commit: commit(),
    node: process.versions.node,
    machine: `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores, ${platform()} ${arch()}`,
    startedAt: new Date().toISOString(),
    backend,
    seed,
    profile,
    method: tableau.name,
    methodDigest: digest([tableau.a, tableau.b]),
    problem: problem && {
      file: problemFile,
      digest: digest([problem.initial, problem.dt, problem.steps, problem.sigma, problem.splitting]),
    },
    solver,
    equation: equation && {
      file: settings.equation ?? '',
      digest: digestOfEquation(equation),
      stated: equation,
    },
    fault,
    amended: Object.keys(amendments).length > 0 ? { file: amendmentFile, formulas: amendments } : undefined,
    command,
  };
}

/** Of the formulas as they were read, so a file's title, claims, comments and spacing may change. */
function digestOfEquation({ names, define, assume, equations }: StatedEquation): string {
  const texts = [define, assume, equations].map((formulas) => formulas.map(({ text }) => text).sort());
  return digest([names.toSorted(), texts]);
}

/** Numbers are rounded to ten decimals first, since their last bits may differ between versions of Node. */
function digest(value: unknown): string {
  const rounded = (_key: string, part: unknown): unknown =>
    typeof part === 'number' ? Number(part.toFixed(10)) + 0 : part;
  return createHash('sha256').update(JSON.stringify(value, rounded)).digest('hex').slice(0, 16);
}

/** The commit of wavecheck's own checkout. An installed package has none, though it may lie in a user's repository. */
function commit(): string | undefined {
  if (!existsSync(packagePath('.git'))) return undefined;
  try {
    const describe = ['describe', '--always', '--abbrev=12', '--exclude=*', '--dirty=-modified'];
    return execFileSync('git', describe, { cwd: packagePath(), encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return undefined;
  }
}
