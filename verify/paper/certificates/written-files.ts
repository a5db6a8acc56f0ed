// The Coq sources that are written by hand.
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '#package';
import { ENCLOSURES } from '#spec/enclosures';
import { FORMULARY, type Formulas } from '#spec/formulas/index';
import { type Assumption, type CoqFile, isExample, type Theorem, withQuestions } from '#algebra/coq/coq-file';
import { citedIn, filledIn } from '#algebra/coq/citations';
import { generalAssumptions, HYPOTHESIS } from './assumptions.js';
import type { HandWritten } from './hand-written.js';

const LIBRARY_FOLDERS = ['Library', 'Tactics', 'Model'];

const COMMENT = String.raw`(?:\(\*\* ((?:(?!\*\))[^])*) \*\)\n)?`;
const THEOREM = new RegExp(String.raw`^${COMMENT}((?:Theorem|Example) (\S+)[^]*?\.)\nProof\.`, 'gm');
const DEFINITION = new RegExp(String.raw`^${COMMENT}Definition (\S+)[^]*?\.$`, 'gm');

/** A checkout on Windows may have other line ends, which must not make the record stale. */
function sourceAt(path: string): string {
  return readFileSync(packagePath('verify', 'paper', 'certificates', 'coq', path), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );
}

export function libraryFiles(): CoqFile[] {
  return LIBRARY_FOLDERS.flatMap((folder) =>
    readdirSync(packagePath('verify', 'paper', 'certificates', 'coq', folder))
      .filter((name) => name.endsWith('.v'))
      .sort()
      .map((name) => ({ path: `${folder}/${name}`, source: sourceAt(`${folder}/${name}`), theorems: [] })),
  );
}

export function theoremFile({ module, statement }: HandWritten, formulas: Formulas): CoqFile {
  const path = `Theorems/${module}.v`;
  const cited = sourceAt(path);
  const citable = { formulas, constants: FORMULARY.constants ?? [], enclosures: ENCLOSURES };
  const behind = (text: string): string[] => [
    ...new Set(formulasBehind(text, [...cited.matchAll(DEFINITION)])),
  ];
  const assumption = ([, words, hypothesis]: RegExpExecArray): Assumption => ({
    words: onOneLine(words),
    formulas: behind(hypothesis),
    text: behind(hypothesis).length > 0 ? undefined : onOneLine(hypothesis),
  });
  const theorems = [...cited.matchAll(THEOREM)].map(([, about = '', text, name]): Theorem => ({
    name,
    about: onOneLine(about),
    text: filledIn(text, citable),
    formulas: behind(text),
    proves: isExample({ text }) ? [] : citedIn(text.replace(HYPOTHESIS, '')),
    assumptions: [...generalAssumptions(text), ...[...text.matchAll(HYPOTHESIS)].map(assumption)],
  }));
  return { path, statement, theorems, source: withQuestions(filledIn(cited, citable), theorems) };
}

function onOneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** What a reader needs beside the statements: the definitions outside sections, with their comments. */
export function definitionsIn({ source }: CoqFile): string[] {
  return [...source.matchAll(DEFINITION)].map(([definition]) => definition);
}

/** The formulas that a text cites, itself or through the definitions that it uses. */
function formulasBehind(text: string, definitions: readonly RegExpExecArray[]): string[] {
  const words = text.split(/[\s(),.@]+/);
  const used = definitions.filter(([, , name]) => words.includes(name));
  const unused = definitions.filter((definition) => !used.includes(definition));
  return [...used.flatMap(([definition]) => formulasBehind(definition, unused)), ...citedIn(text)];
}
