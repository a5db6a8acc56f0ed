import { readFileSync, statSync } from 'node:fs';
import type { Static } from '@sinclair/typebox';
import type { ClaimMatrix } from '#spec/schemas/claims';
import type { FaultMatrix, Provenance } from '#spec/schemas/report';
import { violations } from '#text/json/schema';
import { parsedOrUndefined } from '#text/json/untrusted';

/** `verify` plants no faults itself, so a matrix that it shows is always from another run. */
export interface Recorded<Matrix> {
  readonly matrix: Matrix;
  readonly origin: 'folder' | 'package';
}

/** The matrix that `faults` left in the report's folder, if this very code made it. Otherwise the one that the package ships. */
export function recordedMatrix<Schema extends typeof FaultMatrix | typeof ClaimMatrix>(
  schema: Schema,
  { version, commit }: Provenance,
  leftPath: string,
  shippedPath: string,
): Recorded<Static<Schema>> | undefined {
  const matrixAt = (path: string): Static<Schema> | undefined => {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    const matrix = parsedOrUndefined(readFileSync(path, 'utf8'));
    return violations(schema, matrix).length === 0 ? (matrix as Static<Schema>) : undefined;
  };
  const left = matrixAt(leftPath);
  if (left?.provenance.version === version && left.provenance.commit === commit)
    return { matrix: left, origin: 'folder' };
  const shipped = matrixAt(shippedPath);
  return shipped && { matrix: shipped, origin: 'package' };
}
