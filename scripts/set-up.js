// Brings a checkout up to date: installs and builds whatever is missing or stale.
// It prints to stderr only, since stdout belongs to the command that follows.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const toStderr = { stdio: ['ignore', 2, 2] };
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function dependenciesMatchLockfile() {
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[folder].version;
  });
}

if (!dependenciesMatchLockfile()) {
  console.error('Installing dependencies...');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', toStderr);
}

const { buildIfStale } = await import('./build.js');
await buildIfStale();

if (process.argv.includes('--types')) {
  const compiler = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.types.json'], toStderr);
}
