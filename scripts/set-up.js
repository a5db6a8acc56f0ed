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

// npm prepares a git dependency with a second npm, which inherits -g and installs the temporary clone over the target.
const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
if (isGlobal && /[\\/]git-clone\w+$/.test(process.cwd())) {
  console.error(
    'error: npm cannot build a package while it installs it globally from git. Pack it first:\n' +
      '  npm install -g "$(npm pack --silent GIT_URL)"',
  );
  process.exit(2);
}

if (!dependenciesMatchLockfile()) {
  console.error('Installing dependencies...');
  try {
    execSync('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund', toStderr);
  } catch {
    console.error('error: The dependencies could not be installed. npm says why above.');
    process.exit(3);
  }
}

const { buildIfStale } = await import('./build.js');
await buildIfStale();

if (process.argv.includes('--types')) {
  const compiler = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.types.json'], toStderr);
}
