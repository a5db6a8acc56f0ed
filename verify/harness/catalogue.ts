import { existsSync, readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '#errors';
import type { Statement } from '#spec/statement';
import { didYouMean } from '#text/suggest';
import type { Check } from './check.js';

const EXTENSION = extname(import.meta.url);

/** A folder with one subfolder for each statement and one file for each check. There is no list to keep in step. */
export class Catalogue<Surroundings> {
  /** `folders` are paths from the package's root. */
  constructor(
    private readonly folders: string | readonly string[],
    private readonly statements: readonly Statement[],
  ) {}

  /** The ids, STATEMENT/NAME, of a statement's checks. */
  idsOf(statement: string): string[] {
    const path = pathOf(`${this.folderOf(statement)}/${statement}`);
    const files = existsSync(path) ? readdirSync(path).filter((file) => file.endsWith(EXTENSION)) : [];
    return files.sort().map((file) => `${statement}/${file.slice(0, -EXTENSION.length)}`);
  }

  /** All ids, in the statements' order. */
  ids(): string[] {
    return this.statements.flatMap(({ id }) => this.idsOf(id));
  }

  async load(id: string): Promise<Check<Surroundings>> {
    const url = new URL(`../../${this.folderOf(statementIdOf(id))}/${id}${EXTENSION}`, import.meta.url);
    return ((await import(url.href)) as { default: Check<Surroundings> }).default;
  }

  sourceOf(id: string): string {
    return `${this.folderOf(statementIdOf(id))}/${id}.ts`;
  }

  private folderOf(statement: string): string | undefined {
    return [this.folders].flat().find((folder) => existsSync(pathOf(`${folder}/${statement}`)));
  }
}

function pathOf(name: string): string {
  return fileURLToPath(new URL(`../../${name}`, import.meta.url));
}

/** "prop-3.1" for "prop-3.1/norm-kept". */
export function statementIdOf(check: string): string {
  return check.split('/')[0];
}

/** The checks that a user's list of statement ids and check ids asks for. An empty list asks for all. */
export function selectChecks(known: readonly string[], wanted: readonly string[]): string[] {
  const names = [...new Set(known.map(statementIdOf)), ...known];
  for (const name of wanted) {
    if (!names.includes(name)) {
      throw new InputError(
        `There is no statement or check "${name}".${didYouMean(name, names)} "wavecheck list" shows them all.`,
      );
    }
  }
  return known.filter(
    (id) => wanted.length === 0 || wanted.includes(id) || wanted.includes(statementIdOf(id)),
  );
}
