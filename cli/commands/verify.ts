import { type Command, Option } from 'commander';
import type { VerificationOptions } from '#verify';
import { exitCodeOf } from '../exit-codes.js';
import {
  amendFlag,
  backendFlag,
  faultFlag,
  jsonFlag,
  methodFlag,
  outFlag,
  positiveNumber,
  profileFlag,
  seedFlag,
  threadsFlag,
} from '../flags.js';

const EXAMPLES = `
Examples:
  wavecheck verify                                    the whole paper
  wavecheck verify prop-3.1 thm-3.1 --profile quick   two statements, quickly
  wavecheck verify --method my-tableau.json           on your own tableau
  wavecheck verify --problem my-problem.json          on your own data
  wavecheck verify --amend my-formulas.json           with formulas that you changed
  wavecheck verify --manuscript revised.tex           as a revised manuscript has it
  wavecheck verify --solver "python3 solver.py"       your own solver, as a black box
  wavecheck verify --solver ./kdv --equation kdv.yaml a solver of another equation
  wavecheck verify --baseline reports/baseline.json   fail also on what got worse
  wavecheck verify --profile quick --fault aliasing   see what a failure looks like`;

export default function addVerify(program: Command): void {
  program
    .command('verify')
    .description('check all statements, or the named ones, and write their reports')
    .argument('[id...]', 'statements such as prop-3.1, or single checks such as prop-3.1/mean-growth')
    .addOption(outFlag('reports/latest'))
    .addOption(jsonFlag())
    .addOption(seedFlag())
    .addOption(profileFlag('standard'))
    .addOption(methodFlag())
    .option('--problem <file>', 'run the checks on the data of this problem file')
    .addOption(
      new Option('--solver <command>', 'judge the program that this shell command starts').conflicts([
        'method',
        'problem',
        'fault',
        'backend',
      ]),
    )
    .option('--equation <file>', 'hold the solver to the equation of this claims file')
    .addOption(
      new Option('--manuscript <file>', 'judge the paper as this TeX file has it').conflicts([
        'amend',
        'solver',
        'baseline',
        'updateBaseline',
      ]),
    )
    .addOption(amendFlag().conflicts(['solver', 'baseline', 'updateBaseline']))
    .option('--solver-timeout <seconds>', 'how long to wait for each of its replies', positiveNumber)
    .option('--baseline <file>', 'also fail on what got worse since this baseline')
    .option('--update-baseline', 'write the baseline (default: reports/baseline.json) if the run passes')
    .addOption(backendFlag())
    .addOption(threadsFlag())
    .addOption(faultFlag())
    .addHelpText('after', EXAMPLES)
    .action(verify);
}

async function verify(names: string[], flags: VerificationOptions & { json?: boolean }): Promise<void> {
  const { verifyAndReport } = await import('#verify');
  const { closingText, statementLine } = await import('#report/terminal');
  const { showProgress } = await import('../progress.js');
  const say = flags.json ? console.error : console.log;
  const progress = showProgress('verify');

  const { run, page, message } = await verifyAndReport(names, flags, {
    onWarning: (warning) => console.error(`warning: ${warning}`),
    onSamplesRead: console.error,
    onProgress: (fraction) => progress.update(fraction),
    onStatement(report, previous) {
      progress.stop();
      say(statementLine(report, previous));
    },
  }).finally(() => progress.stop());

  say(closingText(run, page));
  if (message) console.error(message);
  if (flags.json) console.log(JSON.stringify(run.summary, null, 2));
  process.exitCode = exitCodeOf(run.summary.verdict);
}
