import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { Command, CommanderError } from 'commander';
import { InputError, NoAnswerError } from '#errors';
import { VERSION } from '#package';
import { forLog } from '#text/log-text';
import { EXIT } from './exit-codes.js';

const EPILOGUE = `
Examples:
  wavecheck verify                                  check the whole paper
  wavecheck verify thm-3.1 --method gauss2          one statement, another method
  wavecheck verify --solver "python3 solver.py"     judge your own solver
  wavecheck check claims.yaml                       judge your claims about an equation
  wavecheck simulate problem.json --out results     run the scheme on your data

Exit codes:
  0  done; every check that applies holds      2  bad usage or bad input
  1  a check failed or a result regressed      3  no answer`;

/** Each file in commands/ adds one command, and loads what does the work only when it runs. */
async function createProgram(): Promise<Command> {
  const program = new Command('wavecheck')
    .description('Verifies a paper on the stochastic Camassa-Holm equation by running it.')
    .version(VERSION)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ outputError: (message, write) => write(forLog(message)) })
    .exitOverride();
  const folder = new URL('commands/', import.meta.url);
  for (const file of readdirSync(folder).filter((name) => extname(name) === extname(import.meta.url))) {
    const command = (await import(new URL(file, folder).href)) as { default: (program: Command) => void };
    command.default(program);
  }
  return program;
}

/** Commander takes whatever follows a flag for its value, so that `--out --json` would make a folder of that name. */
function refuseFlagsAsValues(command: Command, [word, ...rest]: readonly (string | undefined)[]): void {
  if (word === undefined || word === '--') return;
  const flags = command.createHelp().visibleOptions(command);
  const flag = command.options.find(({ long, short }) => word === long || word === short);
  if (!flag?.required) {
    return refuseFlagsAsValues(command.commands.find((inner) => inner.name() === word) ?? command, rest);
  }
  const value = rest[0] ?? '';
  const isOurs = flags.some(({ long, short }) => [long, short].includes(value.split('=')[0]));
  // A flag such as --sbatch hands options to another program.
  if (isOurs || (/^--([a-z]|$)/i.test(value) && !flag.flags.endsWith('<options>'))) {
    throw new InputError(
      `${word} needs a value, but is followed by the flag ${value}. If that is the value, write ${word}=${value}.`,
    );
  }
  refuseFlagsAsValues(command, rest.slice(1));
}

/** Runs one command line and sets `process.exitCode`. */
export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    const program = await createProgram();
    refuseFlagsAsValues(program, args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (error instanceof InputError || error instanceof NoAnswerError || isSystemError) {
    console.error(`error: ${error.message}`);
    return error instanceof InputError ? EXIT.badInput : EXIT.noAnswer;
  }
  // Exit code 1 would say that a check failed, which a defect of ours does not show.
  console.error('wavecheck broke down. This is a defect; please report it with the lines below.\n', error);
  return EXIT.noAnswer;
}
