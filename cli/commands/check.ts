import type { Command } from 'commander';
import type { CheckRequest } from '#check';
import { exitCodeOf } from '../exit-codes.js';
import { jsonFlag, outFlag, profileFlag, seedFlag, threadsFlag } from '../flags.js';

const EXAMPLES = `
A claims file:
  fields: [u]
  equations:
    - u_t + 6 u u_x + u_xxx = 0
  claims:
    energy: dt(integral(u^3 - 1/2 u_x^2)) = 0

Each claim is proved, holds on the data tried, is refuted (exit code 1), or is undecided (exit code 3).
docs/claims.md describes the file, and examples/claims/ has more.`;

export default function addCheck(program: Command): void {
  const threads = threadsFlag();
  threads.description = 'taken as by the other commands; claims are judged on one thread';
  program
    .command('check')
    .description('judge the claims that a file makes about an equation')
    .argument('<file>', 'a claims file, in YAML or JSON')
    .argument('[claim...]', 'the names of the claims to judge (default: all)')
    .option('--on <file>', 'try only the datum of this saved counterexample')
    .addOption(outFlag('reports/latest'))
    .addOption(jsonFlag())
    .addOption(seedFlag())
    .addOption(profileFlag('standard'))
    .addOption(threads)
    .addHelpText('after', EXAMPLES)
    .action(check);
}

async function check(
  file: string,
  claims: string[],
  flags: CheckRequest & { json?: boolean },
): Promise<void> {
  const { checkAndReport } = await import('#check');
  const { closingText } = await import('#report/check/text');
  const say = flags.json ? console.error : console.log;

  const { report, page } = await checkAndReport(file, { ...flags, claims }, say);
  say(closingText(report, page));
  if (flags.json) console.log(JSON.stringify(report, null, 2));
  process.exitCode = exitCodeOf(report.verdict);
}
