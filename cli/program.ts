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

/** Runs one command line and sets `process.exitCode`. */
export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await (await createProgram()).parseAsync(args, { from: 'user' });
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
