import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '#errors';
import { writeAtomically } from '#runs/output/atomic';
import { Baseline, type Subject } from '#spec/schemas/baseline';
import type { Provenance } from '#spec/schemas/report';
import { readJsonFile } from '#text/json/parse';
import { conforming } from '#text/json/schema';

export function subjectOf({ profile, solver, method, methodDigest, problem, equation }: Provenance): Subject {
  const problemDigest = problem?.digest ?? 'none';
  return solver === undefined
    ? { profile, solver: 'built-in', method, methodDigest, problemDigest }
    : {
        profile,
        solver: 'outside',
        method: 'unknown',
        methodDigest: 'unknown',
        problemDigest,
        ...(equation && { equationDigest: equation.digest }),
      };
}

/** Reads a baseline, and refuses one that a run on this subject cannot be compared with. */
export function readBaseline(path: string, subject: Subject): Baseline {
  const baseline = readJsonFile(path).conformingTo(Baseline);
  const difference = differenceBetween(baseline.subject, subject);
  if (difference) {
    throw new InputError(
      `${path} is a baseline for ${difference}. Repeat that run's flags, or make another baseline with --update-baseline.`,
    );
  }
  return baseline;
}

function differenceBetween(stored: Subject, now: Subject): string | undefined {
  if (stored.profile !== now.profile)
    return `the ${stored.profile} profile, and this run has the ${now.profile} profile`;
  if (stored.solver !== now.solver)
    return `the ${stored.solver} solver, and this run judges the ${now.solver} one`;
  if (stored.equationDigest !== now.equationDigest) {
    if (!stored.equationDigest) return 'a run without --equation, and this run has it';
    return now.equationDigest ? 'another equation' : 'a run with --equation, and this run has none';
  }
  if (stored.problemDigest !== now.problemDigest) {
    if (stored.problemDigest === 'none') return 'a run without a problem file, and this run has one';
    return now.problemDigest === 'none' ? 'a problem file, and this run has none' : 'another problem';
  }
  // The same name is enough: if the entries of a built-in method have changed, the comparison should report that.
  const isSameMethod = stored.method === now.method || stored.methodDigest === now.methodDigest;
  return isSameMethod ? undefined : `the method "${stored.method}", and this run has "${now.method}"`;
}

/** Refuses a path at which writing a baseline would destroy some other file. */
export function requireReplaceable(path: string): void {
  if (!existsSync(path)) return;
  try {
    readJsonFile(path).conformingTo(Baseline);
  } catch (cause) {
    throw new InputError(
      `${path} exists and is not a baseline, so it will not be replaced. Remove it, or name another file.`,
      { cause },
    );
  }
}

export function writeBaseline(path: string, baseline: Baseline): void {
  conforming(
    Baseline,
    baseline,
    (violation) => new Error(`A baseline does not match its schema: ${violation}`),
  );
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, `${laidOut(baseline)}\n`);
}

/** A list of numbers goes on one line, as does a pinned output, so that a diff shows the residuals and what has moved. */
function laidOut({ outputs, ...rest }: Baseline): string {
  const text = JSON.stringify(rest, null, 2).replace(/\[\n[-+\d\s.,e]+\]/g, (list) =>
    list.replace(/\s/g, ''),
  );
  if (!outputs) return text;
  const lines = outputs.map((pin) => `    ${JSON.stringify(pin)}`);
  return `${text.slice(0, -2)},\n  "outputs": [\n${lines.join(',\n')}\n  ]\n}`;
}
