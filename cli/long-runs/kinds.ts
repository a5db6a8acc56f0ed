import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import type { Checkpoint } from '../../src/ensemble/checkpoint.js';
import type { RunKind } from '../../src/ensemble/run-kind.js';
import { InputError } from '../../src/errors.js';
import { quoted } from '../../src/input/wording.js';

/** Each kind of long run is the default export of a file in kinds/ that bears its name. */
export async function kindOf({ kind }: Checkpoint, place: string): Promise<RunKind> {
  const folder = new URL('../kinds/', import.meta.url);
  const file = kind + extname(import.meta.url);
  if (!readdirSync(folder).includes(file)) {
    throw new InputError(`${place} holds a run of the unknown kind ${quoted(kind)}.`);
  }
  return ((await import(new URL(file, folder).href)) as { default: RunKind }).default;
}
