import { fstatSync, writeFileSync } from 'node:fs';
import { format } from 'node:util';
import { errorCode } from '#errors';
import { finishFilesBeforeStopping } from '#runs/output/atomic';
import { causeOf } from '#runs/output/write-failure';
import { forLog } from '#text/log-text';
import { EXIT } from './exit-codes.js';

/** Output that cannot be written gives one message and exit code 3. The command still finishes its files. */
export function guardOutput(): void {
  escapeConsole();
  finishFilesBeforeStopping();
  let isLost = false;
  process.stdout.on('error', (error: Error) => {
    // A reader that has seen enough, such as `head`, is no error.
    if (isLost || errorCode(error) === 'EPIPE') return;
    isLost = true;
    console.error(`error: Cannot write to standard output: ${causeOf(error)}.`);
  });
  // Losing progress and warnings is no reason to end a run, and there is nowhere to say it.
  process.stderr.on('error', () => undefined);
  // Last of all, since the command sets its own code after it prints.
  process.on('exit', () => {
    if (isLost) process.exitCode = EXIT.noAnswer;
  });
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeWhole;
}

/** The colours of our verdicts. */
// eslint-disable-next-line no-control-regex
const COLOUR = /(\x1b\[(?:0|2|3[123])m)/;

/** Messages quote file names and what solvers printed. Escaping here covers every one of them. */
function escapeConsole(): void {
  for (const [name, stream] of [
    ['log', process.stdout],
    ['error', process.stderr],
  ] as const) {
    const print = console[name].bind(console);
    console[name] = (...parts: unknown[]): void => {
      const pieces = stream.isTTY ? format(...parts).split(COLOUR) : [format(...parts)];
      print(pieces.map((piece, place) => (place % 2 === 1 ? piece : forLog(piece))).join(''));
    };
  }
}

/** Node reports a write to a file as done even if the disk had room for only a part of it. */
function writeWhole(chunk: Buffer, _encoding: BufferEncoding, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}
