// Compiles the TypeScript into dist/, file for file. Type errors are `npm run typecheck`'s business.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LAYERS = ['src', 'spec', 'verify', 'cli', 'bench'];

function typeScriptIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))
    .map((name) => join(folder, name))
    .sort();
}

/** Runs `build` unless `stamp` shows that it last ran on these very sources. */
async function whenChanged(sources, stamp, build) {
  const hash = createHash('sha256');
  for (const path of [...sources, 'scripts/build.js']) hash.update(path).update(readFileSync(path));
  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  rmSync(stamp, { force: true });
  await build();
  writeFileSync(stamp, fingerprint);
}

export async function buildIfStale() {
  const sources = LAYERS.flatMap(typeScriptIn);
  await whenChanged(sources, 'dist/.sources', async () => {
    // Checks are found by listing folders, so the output of a deleted source must go too.
    for (const layer of LAYERS) rmSync(join('dist', layer), { recursive: true, force: true });
    const { build } = await import('esbuild');
    await build({ entryPoints: sources, outbase: '.', outdir: 'dist', format: 'esm', target: 'node20' });
    chmodSync('dist/cli/main.js', 0o755);
  });
}
