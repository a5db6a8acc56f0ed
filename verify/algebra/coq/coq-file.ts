/** One thing that a theorem takes for granted. */
export interface Assumption {
  readonly words: string;
  readonly formulas: readonly string[];
  /** The hypothesis in Coq, where it cites no formula. */
  readonly text?: string;
  /** The file of the project whose laws these are. */
  readonly laws?: string;
}

export interface Theorem {
  readonly name: string;
  readonly about: string;
  /** From the word "Theorem" or "Example" to the end of the statement. */
  readonly text: string;
  readonly formulas: readonly string[];
  /** Those of them that it concludes. The rest it assumes. */
  readonly proves: readonly string[];
  readonly assumptions: readonly Assumption[];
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

/** The files of the project that a file imports itself, in the order in which it names them. */
export function importsOf({ source }: CoqFile, project: readonly CoqFile[]): CoqFile[] {
  const lines = [...source.matchAll(/^From Wavecheck Require (?:Import|Export) ([\w ]+)\.$/gm)];
  const modules = lines.flatMap(([, names]) => names.split(' '));
  return modules.flatMap((module) => project.filter((file) => moduleOf(file) === module));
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

export function isExample({ text }: Pick<Theorem, 'text'>): boolean {
  return text.startsWith('Example ');
}

const QUESTIONS = '\nFrom Wavecheck Require Import Routine.\n';

/** Asks Coq which theorems are routine, and for the axioms. Those take longer than most proofs, so it is asked once. */
export function withQuestions(source: string, theorems: readonly Theorem[]): string {
  const sorting = theorems.filter((one) => !isExample(one)).map(({ name }) => `  classify (@${name}).\n`);
  const all = theorems.map(({ name }) => `@${name}`).join(',\n   ');
  return `${source}${QUESTIONS}Goal True.\n${sorting.join('')}Abort.\n\nExample all_theorems :=\n  (${all}).\nPrint Assumptions all_theorems.\n`;
}

export function withoutQuestions(source: string): string {
  return source.split(QUESTIONS)[0];
}

/** Asked after each theorem, Coq shows how far it comes in a file that it refuses. The lines keep their numbers. */
export function printingEachTheorem(source: string): string {
  return source.replace(/^(?:Theorem|Example) (\S+)[^]*?\bQed\.$/gm, '$& Print Assumptions $1.');
}
