import { type Command, Option } from 'commander';
import type { CertifyOptions } from '#paper/certificates/certify';
import { EXIT } from '../exit-codes.js';
import { amendFlag, jsonFlag, outFlag, threadsFlag } from '../flags.js';

const EXAMPLES = `
Examples:
  wavecheck certify                        every theorem
  wavecheck certify prop-3.1 --out proofs  one statement's, as a project that stands alone
  wavecheck certify --amend changes.json   with your formulas in place of the paper's

Exit codes: 0 all is accepted, 1 Coq refuses something, 2 bad input, 3 Coq or a library is missing.`;

export default function addCertify(program: Command): void {
  program
    .command('certify')
    .description('write the proofs as a Coq project, and have Coq check it')
    .argument('[id...]', 'statements such as prop-3.1, or exact checks such as prop-2.1/five-rows-proof')
    .addOption(outFlag('reports/coq'))
    .addOption(jsonFlag())
    .addOption(amendFlag())
    .addOption(
      new Option('--audit', 'also run coqchk, and see that Coq refuses the wrong variants').conflicts(
        'amend',
      ),
    )
    .addOption(threadsFlag())
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(names: string[], flags: CertifyOptions & { json?: boolean }): Promise<void> {
  const { certify } = await import('#paper/certificates/certify');
  const { certificateText, fileLine, isSound } = await import('#report/text/certificate');
  const { showProgress } = await import('../progress.js');
  const say = flags.json ? console.error : console.log;
  const progress = showProgress('certify');

  const certificate = await certify(names, flags, {
    onWarning: (warning) => console.error(`warning: ${warning}`),
    onProgress: (fraction) => progress.update(fraction),
    onFile(path, theorems) {
      progress.stop();
      say(fileLine(path, theorems));
    },
  }).finally(() => progress.stop());

  say(`\n${certificateText(certificate)}\nProject: ${flags.out}`);
  if (flags.json) console.log(JSON.stringify(certificate, null, 2));
  if (certificate.coq === undefined) process.exitCode = EXIT.noAnswer;
  else process.exitCode = isSound(certificate) ? EXIT.done : EXIT.failed;
}
