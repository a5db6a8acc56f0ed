import { type Command, Option } from 'commander';
import type { Choices } from '#harness';
import type { MatrixName } from '#report/folder';
import type { Matrix } from '#report/write';
import { EXIT, exitCodeOf } from '../exit-codes.js';
import { backendFlag, jsonFlag, outFlag, profileFlag, seedFlag, threadsFlag, wholeNumber } from '../flags.js';

const EXAMPLES = `
Examples:
  wavecheck faults                        the whole matrix; takes a few minutes
  wavecheck faults aliasing zero-drift    two faults
  wavecheck faults --check prop-3.1       what one statement's checks catch alone
  wavecheck faults --claims               change every sign, coefficient and exponent of the formulas
  wavecheck faults --claims C_2 C_J       of two formulas`;

interface Flags extends Pick<Choices, 'seed' | 'profile' | 'backend'> {
  out: string;
  json?: boolean;
  threads?: number;
  list?: boolean;
  claims?: boolean;
  sample?: number;
  check?: string[];
}

export default function addFaults(program: Command): void {
  program
    .command('faults')
    .description('run the checks against deliberately wrong solvers, and show which check caught which')
    .argument('[name...]', 'the faults to plant, or with --claims the formulas to change (default: all)')
    .option('--list', 'only show the faults')
    .addOption(new Option('--claims', 'try wrong formulas instead of wrong solvers').conflicts('list'))
    .addOption(
      new Option('--sample <n>', 'try so many wrong formulas, drawn by the seed')
        .argParser(wholeNumber(1))
        .implies({ claims: true }),
    )
    .option('--check <id...>', 'run only these statements or checks')
    .addOption(outFlag('reports/latest'))
    .addOption(jsonFlag())
    .addOption(seedFlag())
    .addOption(profileFlag('quick'))
    .addOption(backendFlag())
    .addOption(threadsFlag())
    .addHelpText('after', EXAMPLES)
    .action((names: string[], flags: Flags) =>
      flags.list ? list(flags) : (flags.claims ? runClaims : run)(names, flags),
    );
}

async function list({ json }: Flags): Promise<void> {
  const { FAULTS } = await import('#self/faults/catalogue');
  const faults = FAULTS.map(({ name, description }) => ({ name, description }));
  const lines = faults.map(({ name, description }) => `${name.padEnd(26)}${description}`);
  console.log(json ? JSON.stringify({ schemaVersion: 1, faults }, null, 2) : lines.join('\n'));
}

async function run(names: string[], flags: Flags): Promise<void> {
  const { faultMatrix, matrixRequest } = await import('#self/faults/matrix');
  const { faultMatrixText } = await import('#report/terminal');
  const request = matrixRequest(names, flags);
  const matrix = await reported(
    'faults',
    (onProgress) => faultMatrix(request, onProgress),
    faultMatrixText,
    flags,
  );
  process.exitCode = matrix.faults.every(({ caughtBy }) => caughtBy.length > 0) ? EXIT.done : EXIT.failed;
}

async function runClaims(names: string[], flags: Flags): Promise<void> {
  const { claimMatrix, claimRequest } = await import('#self/faults/claims/claim-matrix');
  const { claimHeadline, claimMatrixText } = await import('#report/claim-tally');
  const request = await claimRequest(names, flags);
  const matrix = await reported(
    'claims',
    (onProgress) => claimMatrix(request, onProgress),
    claimMatrixText,
    flags,
  );
  process.exitCode = exitCodeOf(claimHeadline(matrix).verdict);
}

/** Computes a matrix, writes its report and prints it. */
async function reported<Result extends Matrix>(
  name: MatrixName,
  compute: (onProgress: (fraction: number) => void) => Promise<Result>,
  textOf: (matrix: Result) => string,
  { out, json }: Flags,
): Promise<Result> {
  const { beginMatrixReport, writeMatrixReport } = await import('#report/write');
  const { showProgress } = await import('../progress.js');
  const progress = showProgress(name);
  beginMatrixReport(out, name);
  const matrix = await compute((fraction) => progress.update(fraction)).finally(() => progress.stop());
  const page = await writeMatrixReport(out, matrix);
  (json ? console.error : console.log)(`${textOf(matrix)}\n\nReport: ${page}`);
  if (json) console.log(JSON.stringify(matrix, null, 2));
  return matrix;
}
