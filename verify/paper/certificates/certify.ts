import { InputError } from '#errors';
import { selectChecks } from '#harness';
import { PAPER } from '#paper';
import { readAmendments } from '#any-paper/amendments';
import { defaultThreads } from '#runs/threads/in-order';
import { type FormulaName, FORMULAS, roleOf } from '#spec/formulas/index';
import type { Certificate, JudgedTheorem } from '#spec/schemas/certificates';
import { type CoqFile, withImports } from '#algebra/coq/coq-file';
import { allEnded, Coq, CoqMissing } from '#algebra/coq/compiler';
import { untranslatedIn } from '#algebra/coq/refusal';
import { judged, verdictsOn } from './judge.js';
import { projectOf } from './project.js';
import { writeProject, writeResult } from './write-project.js';
import { refusedOf, wrongVariants } from './wrong-variants.js';

export interface CertifyOptions {
  readonly out: string;
  readonly amend?: string;
  /** Also run coqchk, and the wrong variants. */
  readonly audit?: boolean;
  readonly threads?: number;
}

export interface CertifyListener {
  readonly onWarning: (message: string) => void;
  readonly onProgress: (fraction: number) => void;
  readonly onFile: (path: string, theorems: readonly JudgedTheorem[]) => void;
}

/** All of `wavecheck certify`. Bad input is refused before the output folder is touched. */
export async function certify(
  names: readonly string[],
  { out, amend, audit, threads = defaultThreads() }: CertifyOptions,
  { onWarning, onProgress, onFile }: CertifyListener,
): Promise<Certificate> {
  const amendments = amend === undefined ? {} : readAmendments(amend, PAPER.formulary);
  const amended = Object.keys(amendments) as FormulaName[];
  const files = selected(await projectOf({ ...FORMULAS, ...amendments }), names);
  if (amend !== undefined) requireRead(amended, files, onWarning);
  const untranslated = files.flatMap(({ source }) => untranslatedIn(source));
  if (untranslated.length > 0) throw new InputError(untranslated[0]);
  writeProject(out, files, amendments);

  const variants = audit
    ? (await wrongVariants()).filter(({ file }) => files.some(({ path }) => path === file.path))
    : [];
  let done = 0;
  const advance = (): void => onProgress(++done / (files.length + (audit ? 2 : 0)));
  const theorems = files.flatMap((file) => verdictsOn(file, files, { axioms: [] }));
  const certificate: Certificate = {
    schemaVersion: 1,
    startedAt: new Date().toISOString(),
    amended,
    theorems,
  };
  const coq = new Coq(threads);
  try {
    onProgress(0);
    const version = await coq.version();
    certificate.theorems = await judged(files, coq, ({ path }, verdicts) => {
      if (verdicts.length > 0) onFile(path, verdicts);
      advance();
    });
    certificate.coq = version;
    if (audit && certificate.theorems.every(({ accepted }) => accepted)) {
      const jobs = [
        coq.recheck(files).finally(advance),
        refusedOf(variants, files, coq).finally(advance),
      ] as const;
      await allEnded<unknown>(jobs);
      const [rechecked, refused] = await Promise.all(jobs);
      const wrongVariants = variants.map((one) => ({
        file: one.file.path,
        wrong: one.wrong,
        refused: refused.includes(one),
      }));
      certificate.audit = { rechecked, wrongVariants };
    }
  } catch (error) {
    if (!(error instanceof CoqMissing) || certificate.coq) throw error;
    onWarning(error.message);
  } finally {
    coq.close();
  }
  writeResult(out, certificate);
  if (certificate.theorems.every(({ accepted }) => accepted)) requireProved(amended, files);
  return certificate;
}

/** The files of the named statements and exact checks, with what they import. */
function selected(project: readonly CoqFile[], names: readonly string[]): CoqFile[] {
  selectChecks(PAPER.checks.ids(), names);
  const isNamed = (name: string, { statement, check }: CoqFile): boolean =>
    name === statement || name === check;
  const empty = names.find((name) => !project.some((file) => isNamed(name, file)));
  if (empty) {
    const statements = new Set(project.flatMap(({ statement }) => statement ?? []));
    throw new InputError(
      `Nothing of ${empty} is stated in Coq. These have theorems: ${[...statements].join(', ')}.`,
    );
  }
  const wanted = project.filter(
    (file) => file.statement && (names.length === 0 || names.some((name) => isNamed(name, file))),
  );
  return withImports(wanted, project);
}

/** A false claim that Coq only assumes breaks no proof, so that its acceptance says nothing. */
function requireProved(amended: readonly FormulaName[], files: readonly CoqFile[]): void {
  const theorems = files.flatMap((file) => file.theorems);
  const assumed = amended.filter(
    (name) =>
      ['identity', 'inequality'].includes(roleOf(name)) &&
      theorems.some(({ formulas }) => formulas.includes(name)) &&
      !theorems.some(({ proves }) => proves.includes(name)),
  );
  if (assumed.length > 0) {
    throw new InputError(
      `The chosen Coq theorems still hold, but they assume ${assumed.join(', ')} and none proves it. "wavecheck verify --amend" judges every checked formula.`,
    );
  }
}

/** An amendment that no theorem reads would pass unseen. */
function requireRead(
  amended: readonly FormulaName[],
  files: readonly CoqFile[],
  warn: (message: string) => void,
): void {
  if (amended.length === 0)
    return warn('The amendments change no formula, so the paper is certified as printed.');
  const read = files.flatMap(({ theorems }) => theorems.flatMap(({ formulas }) => formulas));
  const unread = amended.filter((name) => !read.includes(name));
  const message = `None of the chosen Coq theorems reads ${unread.join(', ')}. "wavecheck verify --amend" judges every checked formula.`;
  if (unread.length === amended.length) throw new InputError(message);
  if (unread.length > 0) warn(message);
}
