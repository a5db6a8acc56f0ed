import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { total } from '#arrays';
import { InputError } from '#errors';
import { METHODS, namedTableau, type Tableau, tableauOf } from '#galerkin';
import { MethodDefinition } from '#spec/schemas/method';
import type { Document, Path } from '#text/json/document';
import { readJsonFile } from '#text/json/parse';
import { LIMITS } from '#text/limits';
import { pathFrom } from '#text/read-file';
import { didYouMean } from '#text/suggest';
import { quoted, rounded } from '#text/wording';

/** The nodes c are not used, so they need to match the row sums only to the digits that people type. */
const NODE_TOLERANCE = 1e-4;

/** The tableau that a method name or the path of a method file stands for. A name wins over a file so named. */
export function resolveMethod(nameOrFile: string, directory: string = '.'): Tableau {
  const names = METHODS.map(({ name }) => name);
  if (names.includes(nameOrFile)) return namedTableau(nameOrFile);
  const file = pathFrom(directory, nameOrFile);
  if (!/[./\\]/.test(nameOrFile) && !(nameOrFile && existsSync(file))) {
    throw new InputError(
      `There is no method ${quoted(nameOrFile)}.${didYouMean(nameOrFile, names)} ` +
        `Give a method file or one of ${names.join(', ')}.`,
    );
  }
  const document = readJsonFile(file);
  return checkedTableau({ name: parse(file).name, ...document.conformingTo(MethodDefinition) }, document, []);
}

/** Only the form is checked. Whether the method is consistent or symplectic is for the checks to say. */
export function checkedTableau(definition: MethodDefinition, document: Document, path: Path): Tableau {
  const { name = 'custom', a, b, c, order } = definition;
  const stages = document.numbers(b, [...path, 'b'], LIMITS.stages).length;
  if (stages === 0)
    throw document.refusal([...path, 'b'], 'is empty, and a method needs at least one stage.');

  const requireOnePerStage = (list: readonly unknown[], where: Path): void => {
    if (list.length === stages) return;
    throw document.refusal(
      where,
      `has length ${list.length}, but "b" has length ${stages}. They must agree.`,
    );
  };
  const row = (entries: readonly (number | string)[], where: Path): number[] => {
    requireOnePerStage(entries, where);
    return document.numbers(entries, where, stages);
  };
  requireOnePerStage(a, [...path, 'a']);
  const rowSums = a.map((entries, i) => total(row(entries, [...path, 'a', i])));
  const wrong = c
    ? row(c, [...path, 'c']).findIndex((node, i) => Math.abs(node - rowSums[i]) > NODE_TOLERANCE)
    : -1;
  if (wrong >= 0) {
    throw document.refusal(
      [...path, 'c', wrong],
      `must be the sum of its row of "a", ${rounded(rowSums[wrong])}.`,
    );
  }
  return tableauOf({
    name,
    ...(order !== undefined && { order: document.whole(order, [...path, 'order'], 1, 2 * LIMITS.stages) }),
    a: a.map((entries) => [...entries]),
    b: [...b],
  });
}
