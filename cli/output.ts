import { fstatSync, writeFileSync } from 'node:fs';
import { errorCode } from '#errors';
import { causeOf } from '#runs/output/write-failure';
import { EXIT } from './exit-codes.js';

/** Output that cannot be written gives one message and exit code 3. The command still finishes its files. */
export function guardOutput(): void {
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

/** Node takes a write to a file for done even if the disk had room for only a part. */
function writeWhole(chunk: Buffer, _encoding: BufferEncoding, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}
