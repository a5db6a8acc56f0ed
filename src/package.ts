import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const manifest = require.resolve('wavecheck/package.json');

export const VERSION: string = (require(manifest) as { version: string }).version;

/** A path inside the installed package or the checkout. For reading only. */
export function packagePath(...parts: string[]): string {
  return join(dirname(manifest), ...parts);
}
