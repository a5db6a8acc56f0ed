import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '#package';
import { FaultMatrix, type Provenance } from '#spec/schemas/report';
import { violations } from '#text/json/schema';
import { parsedOrUndefined } from '#text/json/untrusted';

/** `verify` plants no faults itself, so the matrix that it shows is always from another run. */
export interface KnownFaults {
  readonly matrix: FaultMatrix;
  readonly origin: 'folder' | 'package';
}

/** The matrix that `faults` left in the folder, if it is of this very code; else the one that the package ships. */
export function knownFaults(
  directory: string,
  { version, commit }: Provenance,
  shippedPath: string = packagePath('fixtures', 'fault-matrix.json'),
): KnownFaults | undefined {
  const left = matrixAt(join(directory, 'faults.json'));
  if (left?.provenance.version === version && left.provenance.commit === commit)
    return { matrix: left, origin: 'folder' };
  const shipped = matrixAt(shippedPath);
  return shipped && { matrix: shipped, origin: 'package' };
}

function matrixAt(path: string): FaultMatrix | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const matrix = parsedOrUndefined(readFileSync(path, 'utf8'));
  return violations(FaultMatrix, matrix).length === 0 ? (matrix as FaultMatrix) : undefined;
}
