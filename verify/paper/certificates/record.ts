// Without Coq: the sources are emitted again, and compared with those that Coq accepted when the record was made.
import { existsSync, readFileSync } from 'node:fs';
import { tex } from '#algebra';
import type { Run } from '#harness';
import { packagePath } from '#package';
import { type FormulaName, FORMULARY, FORMULAS, type Formulas } from '#spec/formulas/index';
import { Certificate, type CertificateComparison, type ComparedTheorem } from '#spec/schemas/certificates';
import { violations } from '#text/json/schema';
import { parsedOrUndefined } from '#text/json/untrusted';
import { moduleOf } from '#algebra/coq/coq-file';
import { HAND_WRITTEN } from './hand-written.js';
import { identified, projectOf } from './project.js';
import { definitionsIn } from './written-files.js';

/** The run with the standing of its statements' theorems, if they have any. */
export async function withCertificates(run: Run, amendments?: Partial<Formulas>): Promise<Run> {
  const statements = run.statements.map(({ id }) => id);
  const certificates = await comparedWith(recordAt(), { ...FORMULAS, ...amendments }, statements);
  return certificates.theorems.length > 0 ? { ...run, certificates } : run;
}

/** A record that is missing or damaged vouches for nothing. */
export function recordAt(
  path: string = packagePath('reports', 'recorded', 'certificate.json'),
): Certificate | undefined {
  const record = existsSync(path) ? parsedOrUndefined(readFileSync(path, 'utf8')) : undefined;
  return violations(Certificate, record).length === 0 ? (record as Certificate) : undefined;
}

export async function comparedWith(
  record: Certificate | undefined,
  formulas: Formulas,
  statements: readonly string[],
): Promise<CertificateComparison> {
  const project = await projectOf(formulas, statements);
  const files = project.filter(({ statement }) => statement);
  const typeset = (ids: readonly string[]): ComparedTheorem['formulas'] =>
    ids.map((id) => ({ id, tex: tex(formulas[id as FormulaName], FORMULARY.notation) }));
  const theorems = files.flatMap((file) =>
    identified(file, project).map(
      ([{ about, text, formulas: ids, assumptions }, theorem]): ComparedTheorem => {
        const earlier = record?.theorems.find(
          ({ name, digest, accepted }) => accepted && name === theorem.name && digest === theorem.digest,
        );
        return {
          ...theorem,
          standing: earlier ? 'unchanged' : 'stale',
          kind: earlier?.kind,
          axioms: earlier?.axioms ?? [],
          check: file.check,
          about,
          text,
          formulas: typeset(ids),
          assumptions: assumptions.map((one) => ({ ...one, formulas: typeset(one.formulas) })),
        };
      },
    ),
  );
  return {
    schemaVersion: 1,
    record: record?.coq === undefined ? undefined : { coq: record.coq, startedAt: record.startedAt },
    files: files.flatMap((file) =>
      HAND_WRITTEN.filter(({ module }) => module === moduleOf(file)).map(({ scope }) => ({
        file: file.path,
        scope,
        definitions: definitionsIn(file),
      })),
    ),
    laws: project
      .filter(({ path }) =>
        theorems.some(({ assumptions }) => assumptions?.some(({ laws }) => laws === path)),
      )
      .map(({ path, source }) => ({ file: path, source })),
    theorems,
  };
}
