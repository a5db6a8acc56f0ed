// NumPy's .npz: a zip archive with a .npy file for each variable.
import { createRequire } from 'node:module';
import type AdmZip from 'adm-zip';
import { total } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import type { Variable } from '../table.js';
import { tooLarge, tooManyVariables, unpacked } from './compression.js';
import { npyArray } from './npy.js';

export function isNpz(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

export function npzVariables(bytes: Buffer, file: string): Variable[] {
  // Loaded here, since few runs need it.
  const Archive = createRequire(import.meta.url)('adm-zip') as typeof AdmZip;
  const archive = unpacked(() => new Archive(bytes), file);
  if (archive.getEntryCount() > LIMITS.variables) throw tooManyVariables(file);
  const entries = unpacked(() => archive.getEntries(), file).filter(({ entryName }) =>
    entryName.endsWith('.npy'),
  );
  if (entries.length === 0)
    throw new InputError(
      `${file}: this is a zip archive, such as .xlsx, and not a .npz. Save the samples as CSV.`,
    );
  // No entry is unpacked beyond the size that it declares.
  const sizes = entries.map(({ header }) => Math.max(header.size, header.compressedSize));
  if (total(sizes) > LIMITS.fileBytes) throw tooLarge(file);
  return entries.map((entry) => {
    const name = entry.entryName.slice(0, -'.npy'.length);
    return {
      name,
      ...npyArray(
        unpacked(() => entry.getData(), file),
        `${file}, variable ${quoted(name)}`,
      ),
    };
  });
}
