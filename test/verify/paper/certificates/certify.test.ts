// Coq is played by a script here, so these tests are of what wavecheck makes of its answers. CI runs the real one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { certify } from '#paper/certificates/certify';
import { certificateText, isSound } from '#report/text/certificate';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const CHECK = 'thm-2.1/riccati-solution-proof';
const FILE = 'Identities/thm_2_1_riccati_solution.v';
const IMPORT_LINE = 2;
const SILENT = { onWarning() {}, onProgress() {}, onFile() {} };

afterEach(() => vi.unstubAllEnvs());

const answers = (count: number, axiom = 'classic') =>
  `printf 'Axioms:\\n${axiom}\\n  : P\\n%.0s' ${'x '.repeat(count)}`;
const failure = (line: number, message: string) =>
  `printf 'File "f", line ${line}, characters 1-2:\\nError: ${message}\\n' >&2; exit 1`;

/** A PATH whose coqc does this with the generated file, and that with a wrong variant. */
function pathWith(onFile: string, onVariant = 'true', file = FILE) {
  const folder = scratchFolder();
  const script = `case "$*" in --version) echo version 8.16.1;; *${file}) ${onFile};; *Wrong/*) ${onVariant};; esac`;
  writeFileSync(join(folder, 'coqc'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  writeFileSync(join(folder, 'coqchk'), '#!/bin/sh\n', { mode: 0o755 });
  return folder;
}

function certified(path: string, options = {}, names = [CHECK]) {
  vi.stubEnv('PATH', path);
  return certify(names, { out: scratchFolder(), ...options }, SILENT);
}

test('a refusal counts against the theorem where Coq stopped, and the rest are unchecked', async () => {
  const certificate = await certified(pathWith(`${answers(1)}; ${failure(9, 'No witness.')}`));
  expect(certificate.theorems.map(({ outcome }) => outcome)).toEqual([
    'accepted',
    'refused',
    'unchecked',
    'unchecked',
  ]);
  expect(certificate.theorems[0].axioms).toEqual(['Classical_Prop.classic']);
  expect(certificateText(certificate)).toContain(`${FILE}, line 9: No witness.`);
});

test('silence is no acceptance, nor is an axiom outside the list', async () => {
  expect(isSound(await certified(pathWith('true')))).toBe(false);
  const { theorems } = await certified(pathWith(answers(4, 'my_lemma')));
  expect(theorems[0]).toMatchObject({ accepted: false, reason: expect.stringContaining('my_lemma') });
});

test('a crash and a missing library are no refusal', async () => {
  await expect(certified(pathWith('kill -9 $$'))).rejects.toThrow('did not finish');
  await expect(certified(pathWith(failure(1, 'Stack overflow.')))).rejects.toThrow('broke down');
  for (const message of [
    'Cannot find a physical path bound to logical path Coquelicot.',
    'Cannot load Flocq.Core.Zaux: no physical path bound to Flocq.Core',
    'Cannot find a physical path bound to logical path Reals with prefix Stdlib.',
  ])
    expect((await certified(pathWith(failure(IMPORT_LINE, message)))).coq).toBeUndefined();
});

test('Rocq 9 is run without coqc, and its names for the axioms are known', async () => {
  const folder = scratchFolder();
  const axioms = [
    'Uint63Axioms.add_spec',
    'Corelib.Numbers.Cyclic.Int63.PrimInt63.add',
    'Stdlib.Logic.Classical_Prop.classic',
  ];
  const script = `case "$*" in
    --version) echo The Rocq Prover, version 9.0.1;;
    compile*${FILE}) ${answers(1, axioms.join('\\n'))};;
    compile*|check*) ;;
    *) exit 1;;
  esac`;
  writeFileSync(join(folder, 'rocq'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const certificate = await certified(folder, { audit: true });
  expect(isSound(certificate)).toBe(true);
  expect(certificate.coq).toBe('9.0.1');
  expect(certificate.theorems[0].axioms).toEqual([
    'Classical_Prop.classic',
    'PrimInt63.add',
    'Uint63Axioms.add_spec',
  ]);
  expect(isSound(await certified(pathWith(answers(1, 'Wavecheck.Logic.Classical_Prop.classic'))))).toBe(
    false,
  );
});

test('only what Coq finds to have content is counted', async () => {
  const kinds = `printf 'Kind: %s\\n' routine content routine routine; ${answers(1)}`;
  expect(certificateText(await certified(pathWith(kinds)))).toContain(
    '1 theorem with content, 3 routine steps.',
  );
});

test('the audit names the wrong variant that Coq did not refuse, though they share a process', async () => {
  const refusals = async (onVariants: string) =>
    (await certified(pathWith(answers(4), onVariants), { audit: true })).audit!.wrongVariants.map(
      ({ refused }) => refused,
    );
  const failingOn = (command: string) =>
    `for file; do :; done; while read -r line; do case "$line" in '${command}'*) ${failure(3, 'No.')};; esac; done <"$file"`;
  expect(await refusals('true')).toEqual([true, true]);
  expect(await refusals(failingOn('Fail Load "./Wrong/variant_1.v'))).toEqual([true, false]);
  // A variant whose statement Coq cannot even read shows nothing.
  expect(await refusals(failingOn('Succeed Load "./Wrong/variant_0_stated.v'))).toEqual([false, true]);
});

test("it refuses what it could not judge, and leaves other people's files alone", async () => {
  const out = scratchFolder();
  const amend = join(out, 'changes.json');
  writeFileSync(amend, '{"C_J": "C_J = E(B^2)"}');
  await expect(certified('', { amend })).rejects.toThrow('None of the chosen Coq theorems reads C_J');
  await expect(certified('', { amend }, ['prop-2.3'])).rejects.toThrow('C_J cannot be stated in Coq');
  await expect(certified('', {}, ['lemma-1'])).rejects.toThrow('Nothing of lemma-1');
  writeFileSync(join(out, 'README.md'), 'mine');
  await expect(certified('', { out })).rejects.toThrow('README.md');
  expect(readFileSync(join(out, 'README.md'), 'utf8')).toBe('mine');
});

test('an amended claim is not accepted where the theorems only assume it', async () => {
  const amend = join(scratchFolder(), 'changes.json');
  writeFileSync(amend, '{"riccatiEquation": "2 z_t = c^2 - z^2"}');
  expect(isSound(await certified(pathWith(answers(4)), { amend }))).toBe(true);
  const assuming = 'Identities/thm_2_1_comparison.v';
  await expect(
    certified(pathWith(answers(1), 'true', assuming), { amend }, ['thm-2.1/comparison-proof']),
  ).rejects.toThrow('assume riccatiEquation and none proves it');
});

test('the exit code is 0, 1 or 3, and the project is written even without Coq', () => {
  const out = scratchFolder();
  const run = (PATH: string) => wavecheck(['certify', CHECK, '--json', '--out', out], { env: { PATH } });
  expect(run(pathWith(answers(4))).status).toBe(0);
  expect(run(pathWith(failure(9, 'No.'))).status).toBe(1);
  expect(run(pathWith(failure(IMPORT_LINE, 'Cannot load Flocq.Core.Zaux'))).status).toBe(3);
  const { status, stdout } = run(scratchFolder());
  expect(status).toBe(3);
  expect(JSON.parse(stdout).theorems[0]).toMatchObject({ statement: 'thm-2.1', accepted: false, axioms: [] });
  for (const name of [FILE, 'README.md', '_CoqProject']) expect(existsSync(join(out, name))).toBe(true);
  expect(readFileSync(join(out, 'README.md'), 'utf8')).toContain(
    'These side conditions hold. `y_0 < -c < 0`',
  );
});
