// The controls: Coq has to refuse each wrong variant of the formulas, and for its proof, not for its spelling.
import { FORMULAS, type Formulas } from '#spec/formulas/index';
import type { CoqFile } from '#algebra/coq/coq-file';
import type { Coq } from '#algebra/coq/compiler';
import { exactProofs, identityFile } from './generated-files.js';
import { HAND_WRITTEN } from './hand-written.js';
import { EVERY_STATEMENT } from './project.js';
import { theoremFile } from './written-files.js';

export interface WrongVariant {
  readonly wrong: string;
  /** Its path is that of the right file. */
  readonly file: CoqFile;
}

export async function wrongVariants(): Promise<WrongVariant[]> {
  const variants = (
    all: readonly Partial<Formulas>[],
    fileFor: (texts: Formulas) => CoqFile,
  ): WrongVariant[] =>
    all.map((changes) => ({
      wrong: Object.values(changes).join(', '),
      file: fileFor({ ...FORMULAS, ...changes }),
    }));
  return [
    ...HAND_WRITTEN.flatMap((written) => variants(written.wrong, (texts) => theoremFile(written, texts))),
    ...(await Promise.all(EVERY_STATEMENT.map(exactProofs))).flat().flatMap((exact) => {
      const right = identityFile(exact, FORMULAS).theorems.map(({ text }) => text);
      return variants(exact.proof.wrong, (texts) =>
        identityFile(exact, texts, ({ text }) => !right.includes(text)),
      );
    }),
  ];
}

/** `coq` has compiled the library. */
export async function isRefused(
  { file: { source } }: WrongVariant,
  number: number,
  coq: Coq,
): Promise<boolean> {
  const { refusal } = await coq.compile({
    path: `Wrong/variant_${number}.v`,
    source: source.replace(/^Print Assumptions .*/gm, ''),
  });
  if (!refusal) return false;
  const lines = source.split('\n').slice(0, refusal.line);
  const start = lines.findLastIndex((line) => /^\s*(Theorem|Lemma|Definition|From) /.test(line));
  return lines.slice(start).some((line) => /^\s*Proof\./.test(line));
}
