// The output folder may be anyone's. Only a file whose name and content both show it to be ours is ever removed.
import { accessSync, constants, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '#errors';
import { pageMarker } from '#pages/document';
import { CertificateComparison } from '#spec/schemas/certificates';
import { violations } from '#text/json/schema';
import { isRecord, parsedOrUndefined } from '#text/json/untrusted';
import { CASE_FILE, caseSuffix } from './counterexample.js';

/** Opens junit.xml, summary.md and the letter. */
export const COMMENT_MARKER = '<!-- written by wavecheck verify -->';

type Proof = (content: string) => boolean;

/** For each file name that a command writes, a test of the content that shows whether the command wrote it. */
export type Ownership = (name: string) => Proof | undefined;

function marked(marker: string): Proof {
  return (content) => content.slice(0, 400).includes(marker);
}

/** A report of any version: it has our provenance, and the list that its name promises. */
function reportWith(list: string): Proof {
  return (content) => {
    const report = parsedOrUndefined(content);
    return (
      isRecord(report) &&
      Array.isArray(report[list]) &&
      isRecord(report.provenance) &&
      'methodDigest' in report.provenance
    );
  };
}

/** The files of `wavecheck verify`. Any of these statements may have a page, from this run or an earlier one. */
export function verifyFiles(statements: readonly { readonly id: string }[]): Ownership {
  const proofs = new Map<string, Proof>([
    ['summary.json', reportWith('statements')],
    ['coverage.json', reportWith('equations')],
    [
      'certificates.json',
      (content) => violations(CertificateComparison, parsedOrUndefined(content)).length === 0,
    ],
    ['junit.xml', marked(COMMENT_MARKER)],
    ['summary.md', marked(COMMENT_MARKER)],
    ['letter.md', marked(COMMENT_MARKER)],
    ['letter.tex', marked(COMMENT_MARKER)],
    ['manuscript.html', marked(pageMarker('verify'))],
    ['index.html', marked(pageMarker('verify'))],
  ]);
  for (const { id } of statements)
    proofs.set(`${id}.json`, reportWith('checks')).set(`${id}.html`, marked(pageMarker('verify')));
  return (name) =>
    CASE_FILE.test(name) ? (content) => name.endsWith(caseSuffix(content)) : proofs.get(name);
}

export type MatrixName = 'faults' | 'claims';

/** The two files of `wavecheck faults`, or of `wavecheck faults --claims`. */
export function matrixFiles(matrix: MatrixName): Ownership {
  return (name) => {
    if (name === `${matrix}.json`) return reportWith(matrix === 'faults' ? 'faults' : 'formulas');
    return name === `${matrix}.html` ? marked(pageMarker('faults')) : undefined;
  };
}

/** Removes what an earlier run wrote. If anything else is in the way, it refuses and removes nothing. */
export function clearFolder(directory: string, ownership: Ownership): void {
  // Some file systems take Index.html and index.html for one file.
  const claimed = namesIn(directory).filter((name) => ownership(name.toLowerCase()));
  const foreign = claimed.filter((name) => !isOurs(join(directory, name), ownership(name)));
  if (foreign.length > 0) {
    const [paths, them] = [
      foreign.map((name) => join(directory, name)),
      foreign.length === 1 ? 'it' : 'them',
    ];
    throw new InputError(
      `The report would replace ${paths.join(', ')}, and this command did not write ${them}. ` +
        `Move ${them} away, or choose another folder with --out.`,
    );
  }
  for (const name of claimed) rmSync(join(directory, name), { force: true });
}

function namesIn(directory: string): string[] {
  try {
    mkdirSync(directory, { recursive: true });
    accessSync(directory, constants.W_OK);
    return readdirSync(directory);
  } catch (error) {
    throw new InputError(`The report cannot be written to the folder "${directory}": ${messageOf(error)}`);
  }
}

/** We write neither links nor folders, nor files that we cannot read. */
function isOurs(path: string, proof?: Proof): boolean {
  try {
    return proof !== undefined && lstatSync(path).isFile() && proof(readFileSync(path, 'utf8'));
  } catch {
    return false;
  }
}
