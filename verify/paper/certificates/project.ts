import { createHash } from 'node:crypto';
import type { Formulas } from '#spec/formulas/index';
import type { JudgedTheorem } from '#spec/schemas/certificates';
import { STATEMENTS } from '#spec/statements/index';
import { type CoqFile, type Theorem, withImports } from '#algebra/coq/coq-file';
import { exactProofs, identityFile } from './generated-files.js';
import { HAND_WRITTEN } from './hand-written.js';
import { libraryFiles, theoremFile } from './written-files.js';

export type Identification = Pick<JudgedTheorem, 'name' | 'statement' | 'file' | 'digest'>;

export const EVERY_STATEMENT = STATEMENTS.map(({ id }) => id);

/** The library, and then the theorems of these statements. */
export async function projectOf(
  formulas: Formulas,
  statements: readonly string[] = EVERY_STATEMENT,
): Promise<CoqFile[]> {
  const files = statements.map(async (id) => [
    ...HAND_WRITTEN.filter(({ statement }) => statement === id).map((written) =>
      theoremFile(written, formulas),
    ),
    ...(await exactProofs(id)).map((proof) => identityFile(proof, formulas)),
  ]);
  return [...libraryFiles(), ...(await Promise.all(files)).flat()];
}

export function identified(file: CoqFile, project: readonly CoqFile[]): [Theorem, Identification][] {
  const hash = createHash('sha256');
  for (const { path, source } of withImports([file], project)) hash.update(`${path}\0${source}\0`);
  const digest = hash.digest('hex').slice(0, 32);
  const { path, statement = '', theorems } = file;
  return theorems.map((theorem) => [theorem, { name: theorem.name, statement, file: path, digest }]);
}
