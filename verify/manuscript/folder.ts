// The files of a manuscript. None is read from outside the folder of its main file.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError } from '#errors';
import { faultAt, tokensOf, type Place, type Token } from './tokens.js';

const MOST_BYTES = 5e6;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export class Folder {
  /** The text of each file that was read, by its path from the folder. */
  readonly texts = new Map<string, string>();
  readonly main: string;
  private readonly root: string;

  constructor(file: string) {
    if (!isFile(file)) throw new InputError(`The manuscript ${file} does not exist, or is not a file.`);
    const real = realpathSync(file);
    this.root = dirname(real);
    this.main = basename(real);
  }

  tokens(file: string): Token[] {
    const path = resolve(this.root, file);
    if (statSync(path).size > MOST_BYTES) throw new InputError(`${file} has more than 5 MB.`);
    const text = readFileSync(path, 'utf8').replace(/\r\n?/g, '\n');
    if (text.includes('\0')) throw new InputError(`${file} is not a text file. Give the TeX source.`);
    this.texts.set(file, text);
    return tokensOf(text, file);
  }

  /** The first of these names that is a file, as a path from the folder. */
  find(names: readonly string[], place: Place): string | undefined {
    const inside = (path: string): string => {
      const inner = relative(this.root, path);
      if (inner.split(sep)[0] !== '..' && !isAbsolute(inner)) return inner;
      throw faultAt(place, `${names.at(-1)} lies outside the manuscript's folder, so it is not read.`);
    };
    const paths = names.map((name) => resolve(this.root, name));
    paths.forEach(inside);
    const found = paths.find(isFile);
    return found && inside(realpathSync(found));
  }
}
