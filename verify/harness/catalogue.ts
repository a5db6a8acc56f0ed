import { existsSync, readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '#errors';
import type { Statement } from '#spec/statement';
import { didYouMean } from '#text/suggest';
import type { Check } from './check.js';

const EXTENSION = extname(import.meta.url);

/** The checks in a folder, which has a subfolder for each statement and in it a file for each check. */
export class Catalogue<Surroundings> {
  private readonly location: URL;

  /** `folder` is a path from the package's root. */
  constructor(
    private readonly folder: string,
    private readonly statements: readonly Statement[],
  ) {
    this.location = new URL(`../../${folder}/`, import.meta.url);
  }

  /** The ids, STATEMENT/NAME, of a statement's checks. */
  idsOf(statement: string): string[] {
    const path = new URL(statement, this.location);
    const files = existsSync(path) ? readdirSync(path).filter((file) => file.endsWith(EXTENSION)) : [];
    return files.sort().map((file) => `${statement}/${file.slice(0, -EXTENSION.length)}`);
  }

  /** All ids, in the statements' order. */
  ids(): string[] {
    return this.statements.flatMap(({ id }) => this.idsOf(id));
  }

  async load(id: string): Promise<Check<Surroundings>> {
    const url = new URL(`${id}${EXTENSION}`, this.location);
    return ((await import(url.href)) as { default: Check<Surroundings> }).default;
  }

  sourceOf(id: string): string {
    return `${this.folder}/${id}.ts`;
  }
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
