import type { Command } from 'commander';
import type { Choices } from '../../verify/runner/settings.js';
import { exitCodeOf } from '../exit-codes.js';
import { backendFlag, jsonFlag, methodFlag, outFlag, profileFlag, seedFlag, threadsFlag } from '../flags.js';

interface Flags extends Choices {
  out: string;
  json?: boolean;
  threads?: number;
}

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
    .addOption(backendFlag())
    .addOption(threadsFlag())
    .action(async (names: string[], flags: Flags) => {
      const { settingsOf } = await import('../../verify/runner/settings.js');
      const { builtInExaminer, runVerification } = await import('../../verify/runner/run.js');
      const { provenanceOf } = await import('../../verify/runner/provenance.js');
      const { commandFor } = await import('../../verify/runner/job.js');
      const { defaultThreads } = await import('../../src/parallel/in-order.js');
      const { beginReport, writeReport } = await import('../../verify/report/write.js');
      const { closingText, statementLine } = await import('../../verify/report/terminal.js');
      const settings = settingsOf(flags);
      const say = flags.json ? console.error : console.log;
      beginReport(flags.out);
      const run = await runVerification(builtInExaminer(settings, flags.threads ?? defaultThreads()), {
        names,
        settings,
        provenance: provenanceOf(settings, { command: commandFor(names, settings) }),
        onStatement: (report) => say(statementLine(report)),
      });
      say(closingText(run, await writeReport(flags.out, run)));
      if (flags.json) console.log(JSON.stringify(run.summary, null, 2));
      process.exitCode = exitCodeOf(run.summary.verdict);
    });
}
