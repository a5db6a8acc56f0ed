import type { FormulaName } from '#spec/formulas/index';

export interface Theorem {
  readonly name: string;
  readonly about: string;
  /** From the word "Theorem" to the end of the statement. */
  readonly text: string;
  readonly formulas: readonly FormulaName[];
}

export interface CoqFile {
  /** Within the project, such as "Library/Sums.v". No two files have the same name. */
  readonly path: string;
  readonly source: string;
  readonly theorems: readonly Theorem[];
  /** The paper's statement that its theorems belong to. */
  readonly statement?: string;
  /** The exact check that it is generated from. */
  readonly check?: string;
}

export function moduleOf({ path }: Pick<CoqFile, 'path'>): string {
  return path.slice(path.lastIndexOf('/') + 1, -'.v'.length);
}

/** The files of the project that a file imports itself. */
export function importsOf({ source }: CoqFile, project: readonly CoqFile[]): CoqFile[] {
  const lines = [...source.matchAll(/^From Wavecheck Require (?:Import|Export) ([\w ]+)\.$/gm)];
  const modules = lines.flatMap(([, names]) => names.split(' '));
  return project.filter((file) => modules.includes(moduleOf(file)));
}

/** The files with all that they need, each after its imports. */
export function withImports(files: readonly CoqFile[], project: readonly CoqFile[]): CoqFile[] {
  const ordered = new Set<CoqFile>();
  const visit = (file: CoqFile): void => {
    if (ordered.has(file)) return;
    importsOf(file, project).forEach(visit);
    ordered.add(file);
  };
  files.forEach(visit);
  return [...ordered];
}

/** Coq prints the axioms of a theorem only once it has accepted it, so its output tells how far it came. */
export function printingAxioms(source: string): string {
  return source.replace(/^Theorem (\S+)[^]*?\bQed\.$/gm, '$&\nPrint Assumptions $1.');
}
