import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Static } from '@sinclair/typebox';
import { packagePath } from '#package';
import { ClaimMatrix } from '#spec/schemas/claims';
import { FaultMatrix, type Provenance } from '#spec/schemas/report';
import { violations } from '#text/json/schema';
import { parsedOrUndefined } from '#text/json/untrusted';

/** `verify` plants no faults itself, so a matrix that it shows is always from another run. */
export interface KnownFaults<Matrix = FaultMatrix> {
  readonly matrix: Matrix;
  readonly origin: 'folder' | 'package';
}

export function knownFaults(
  directory: string,
  provenance: Provenance,
  shippedPath: string = packagePath('reports', 'recorded', 'fault-matrix.json'),
): KnownFaults | undefined {
  return known(FaultMatrix, join(directory, 'faults.json'), shippedPath, provenance);
}

export function knownClaims(directory: string, provenance: Provenance): KnownFaults<ClaimMatrix> | undefined {
  const shippedPath = packagePath('reports', 'recorded', 'claim-matrix.json');
  return known(ClaimMatrix, join(directory, 'claims.json'), shippedPath, provenance);
}

/** The matrix that `faults` left in the folder, if it is of this very code; else the one that the package ships. */
function known<Schema extends typeof FaultMatrix | typeof ClaimMatrix>(
  schema: Schema,
  leftPath: string,
  shippedPath: string,
  { version, commit }: Provenance,
): KnownFaults<Static<Schema>> | undefined {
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
