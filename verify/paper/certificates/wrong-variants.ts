// The controls: Coq has to refuse each wrong variant of the formulas, and for its proof, not for its spelling.
import { FORMULAS, type Formulas } from '#spec/formulas/index';
import { type CoqFile, withoutQuestions } from '#algebra/coq/coq-file';
import { allEnded, type Coq } from '#algebra/coq/compiler';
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

const IMPORTS = /^From \w+ Require .*$/gm;
const PROOF = /\bProof\.[^]*?\bQed\./g;
const EXAMPLE = /^Example [^]*?\b(Qed|Admitted)\.$/gm;

/** Those that Coq refuses. `coq` has compiled the project. Variants with the same imports share one process. */
export async function refusedOf(
  variants: readonly WrongVariant[],
  project: readonly CoqFile[],
  coq: Coq,
): Promise<WrongVariant[]> {
  const importsOf = ({ file }: WrongVariant): string =>
    withoutQuestions(file.source).match(IMPORTS)?.join('\n') ?? '';
  const trial = (variant: WrongVariant): string => {
    const name = `Wrong/variant_${variants.indexOf(variant)}`;
    const right = project.find(({ path }) => path === variant.file.path)?.source ?? '';
    const source = withChangedProofs(withoutQuestions(variant.file.source), right);
    coq.write({ path: `${name}.v`, source });
    coq.write({ path: `${name}_stated.v`, source: source.replace(PROOF, 'Admitted.') });
    // Coq undoes each of the two commands, so that no variant sees another.
    return `Succeed Load "./${name}_stated.v".\nFail Load "./${name}.v".\n`;
  };
  const refused = async (group: readonly WrongVariant[]): Promise<WrongVariant[]> => {
    const { refusal } = await coq.compile({
      path: `Wrong/from_${variants.indexOf(group[0])}.v`,
      source: [importsOf(group[0]), ...group.map(trial)].join('\n'),
    });
    if (!refusal) return [...group];
    return group.length === 1 ? [] : (await allEnded(group.map((one) => refused([one])))).flat();
  };
  const groups = [...new Set(variants.map(importsOf))].map((imports) =>
    variants.filter((one) => importsOf(one) === imports),
  );
  return (await allEnded(groups.map(refused))).flat();
}

/** What comes before the first change is proved already. An example goes, since it is a theorem that has to break. */
function withChangedProofs(wrong: string, right: string): string {
  return wrong
    .replace(PROOF, (proof, start: number) => (right.startsWith(wrong.slice(0, start)) ? 'Admitted.' : proof))
    .replace(EXAMPLE, '');
}
