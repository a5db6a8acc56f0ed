import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { clearFolder, type Ownership } from '#report/folder';
import { WHAT_COUNTS } from '#report/text/certificate';
import { writeAtomically } from '#runs/output/atomic';
import { OUT_OF_REACH, STILL_TRUSTED } from '#spec/certificates';
import type { Texts } from '#spec/formula';
import { FORMULAS, type Formulas } from '#spec/formulas/index';
import { Certificate } from '#spec/schemas/certificates';
import { violations } from '#text/json/schema';
import { parsedOrUndefined } from '#text/json/untrusted';
import type { CoqFile, Theorem } from '#algebra/coq/coq-file';
import { LOAD_PATH } from '#algebra/coq/compiler';

const MARKER = 'written by wavecheck certify';
const RESULT = 'certificate.json';

const FOLDERS = {
  Library: 'The meaning of the formulas (start at `Calculus.v`), and general lemmas.',
  Tactics: 'What finds the proofs of the identities. It need not be trusted.',
  Model: 'Real functions that obey the laws of `Calculus.v`, and a random wave for the examples.',
  Theorems: "Proofs written by hand, of statements filled in from the paper's formulas.",
  Identities: 'One generated theorem for each line of an exact proof.',
};

const isMarked = (content: string): boolean => content.slice(0, 60).includes(MARKER);
const isResult = (content: string): boolean =>
  violations(Certificate, parsedOrUndefined(content)).length === 0;

const SOURCES: Ownership = (name) => (name.endsWith('.v') ? isMarked : undefined);
const AT_THE_TOP: Ownership = (name) =>
  name === RESULT
    ? isResult
    : ['readme.md', '_coqproject'].includes(name.toLowerCase())
      ? isMarked
      : undefined;

/** Replaces an earlier project and its result, and refuses to replace anything else. */
export function writeProject(out: string, files: readonly CoqFile[], amendments: Partial<Formulas>): void {
  clearFolder(out, AT_THE_TOP);
  for (const folder of Object.keys(FOLDERS).map((name) => join(out, name)))
    if (existsSync(folder)) clearFolder(folder, SOURCES);
  for (const { path, source } of files) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    // On the first line, so that Coq's messages give the right line numbers.
    writeAtomically(join(out, path), `(* ${MARKER} *) ${source}`);
  }
  const options = [LOAD_PATH.join(' '), '-arg -w -arg none'];
  writeAtomically(
    join(out, '_CoqProject'),
    [`# ${MARKER}`, ...options, ...files.map(({ path }) => path), ''].join('\n'),
  );
  writeAtomically(join(out, 'README.md'), readme(files, amendments));
}

export function writeResult(out: string, certificate: Certificate): void {
  writeAtomically(join(out, RESULT), `${JSON.stringify(certificate, null, 1)}\n`);
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

function assumedBy({ name, assumptions }: Theorem, texts: Texts): string {
  const items = assumptions.map(({ words, formulas, text, laws }) => {
    const cited = [...formulas.map((id) => texts[id]), text, laws].filter((part) => part);
    return [words, ...cited.map((part) => `\`${part}\``)].join(' ');
  });
  return `\`${name}\` assumes${items.length > 0 ? `:\n\n${list(items)}` : ' nothing.'}`;
}

function readme(files: readonly CoqFile[], amendments: Partial<Formulas>): string {
  const amended = Object.keys(amendments);
  const assumed = files
    .filter(({ statement }) => statement)
    .flatMap(({ path, theorems }) => [
      `### ${path}`,
      ...theorems.map((one) => assumedBy(one, { ...FORMULAS, ...amendments })),
    ]);
  const warning =
    amended.length > 0
      ? `\n**These formulas are amended, and not the paper's: ${amended.join(', ')}.**\n`
      : '';
  return `<!-- ${MARKER} -->

# Coq proofs for a paper on the stochastic Camassa-Holm equation

The paper is "Wave Breaking and Structure-Preserving Fully Discrete Method for Stochastic Camassa-Holm Equation with
Additive Noise" by Sun, Sun and Zhang. This folder needs Coq 8.16, Coquelicot and Interval, and nothing of wavecheck.
${warning}
    apt-get install make coq libcoq-coquelicot libcoq-interval
    coq_makefile -f _CoqProject -o Makefile && make

With Rocq 9, which has not been tried, \`rocq makefile\` takes the place of \`coq_makefile\`.

At the end of each file Coq prints the kind of each theorem, and the axioms that they rest on.
${WHAT_COUNTS}

${list(Object.entries(FOLDERS).map(([name, holds]) => `\`${name}/\`: ${holds}`))}

## Still trusted

${list(STILL_TRUSTED)}

## Out of reach

${list(OUT_OF_REACH)}

## What each theorem assumes

${assumed.join('\n\n')}
`;
}
