// Compiles the TypeScript into dist/, file for file, and the kernel into dist/kernel.wasm.
// Type errors are `npm run typecheck`'s business.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packLibraries, withPackedLibraries } from './pack-libraries.js';

const LAYERS = ['src', 'spec', 'verify', 'cli', 'bench'];
const BUILD_SCRIPTS = ['scripts/build.js', 'scripts/pack-libraries.js'];
const KERNEL = join('src', 'galerkin', 'kernel', 'assembly');
const KERNEL_FLAGS = [
  ['-O3', '--noAssert'],
  // Keeps the functions' names, for profiles.
  ['--debug'],
  // Not relaxed SIMD, whose results differ between processors.
  ['--enable', 'simd'],
  // No garbage collector, and no import but the memory.
  ['--runtime', 'stub', '--use', 'abort=', '--importMemory', '--noExportMemory'],
  // Mixing i32 and usize would matter only with 64-bit addresses.
  ['--disableWarning', '201'],
];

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
  for (const path of [...sources, ...BUILD_SCRIPTS]) hash.update(path).update(readFileSync(path));
  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;
  rmSync(stamp, { force: true });
  await build();
  writeFileSync(stamp, fingerprint);
}

/**
 * TypeScript allows no decorator on a function, so the linter and the formatter could not read AssemblyScript's
 * `@inline`. The sources have it as a comment, which is uncovered here.
 */
function readKernelSource(name) {
  // The transform is compiled a second time in single precision, where its relative imports find other lanes.
  const path = existsSync(name) ? name : name.replace(/single[\\/](?=transform[\\/])/, '');
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll(/^\/\/ @inline$/gm, '@inline') : null;
}

async function compileKernel() {
  const { main } = await import('assemblyscript/asc');
  const { error } = await main(
    [join(KERNEL, 'index.ts'), '--outFile', 'dist/kernel.wasm', ...KERNEL_FLAGS.flat()],
    { readFile: (name, folder) => readKernelSource(join(folder, name)), stderr: process.stderr },
  );
  if (error) throw error;
}

async function compile(sources) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: sources,
    outbase: '.',
    outdir: 'dist',
    format: 'esm',
    target: 'node20',
    // For the tests' coverage.
    sourcemap: 'external',
    sourcesContent: false,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withPackedLibraries(path, text));
  }
}

export async function buildIfStale() {
  mkdirSync('dist', { recursive: true });
  await whenChanged(typeScriptIn(KERNEL), 'dist/.kernel-sources', compileKernel);
  await whenChanged(['package-lock.json'], 'dist/.libraries', packLibraries);

  const sources = LAYERS.flatMap(typeScriptIn).filter((path) => !path.startsWith(KERNEL));
  await whenChanged(sources, 'dist/.sources', async () => {
    // Checks are found by listing folders, so the output of a deleted source must go too.
    for (const layer of LAYERS) rmSync(join('dist', layer), { recursive: true, force: true });
    await compile(sources);
    chmodSync('dist/cli/main.js', 0o755);
  });
}
