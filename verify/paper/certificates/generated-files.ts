// One Coq file for each exact proof.
import type { Proof } from '#algebra';
import { statementIdOf } from '#harness';
import { PAPER } from '#paper';
import type { FormulaName, Formulas } from '#spec/formulas/index';
import { type CoqFile, withQuestions, type Theorem } from '#algebra/coq/coq-file';
import { type Identity, identityOf } from './identities.js';

export interface ExactProof {
  readonly check: string;
  readonly proof: Proof<FormulaName>;
}

/** They are known by their names, since loading every check would slow a short run of `verify`. */
export async function exactProofs(statement: string): Promise<ExactProof[]> {
  const named = PAPER.checks.idsOf(statement).filter((check) => check.endsWith('-proof'));
  const loaded = named.map(async (check) => {
    const { proof } = (await PAPER.checks.load(check)) as { proof?: Proof<FormulaName> };
    return proof ? [{ check, proof }] : [];
  });
  return (await Promise.all(loaded)).flat();
}

/** `wanted` picks the theorems. */
export function identityFile(
  { check, proof }: ExactProof,
  formulas: Formulas,
  wanted: (theorem: Theorem) => boolean = () => true,
): CoqFile {
  const module = check.replace(/-proof$/, '').replace(/\W/g, '_');
  const lines = proof.steps.flatMap((step, k) =>
    step.shows.map((shown): Theorem & Identity => {
      const identity = identityOf(proof, step, shown, formulas);
      const name = `${module}_${k + 1}_${shown}`;
      const about = `${proof.title}, step ${k + 1}.`;
      return { ...identity, name, about, proves: [shown], text: `Theorem ${name} ${identity.claim}.` };
    }),
  );
  const theorems = lines.filter(wanted);
  const libraries = [...new Set(theorems.map(({ library }) => library))].sort();
  const parts = [
    `(** ${proof.title}. Generated from the check ${check}. *)\nFrom Wavecheck Require Import ${libraries.join(' ')}.`,
    ...theorems.map(({ text, tactic }) => `${text}\nProof. ${tactic}. Qed.`),
  ];
  const source = withQuestions(`${parts.join('\n\n')}\n`, theorems);
  return { path: `Identities/${module}.v`, source, theorems, check, statement: statementIdOf(check) };
}
