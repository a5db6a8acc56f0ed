// Runs the manual's ```sh blocks, and type-checks and runs its ```ts blocks, against an installed package.
// Usage: node scripts/run-doc-examples.js FOLDER, where FOLDER has node_modules/wavecheck.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';

const project = resolve(process.argv[2]);
const env = { ...process.env, PATH: `${join(project, 'node_modules/.bin')}${delimiter}${process.env.PATH}` };
const compiler = resolve('node_modules/typescript/bin/tsc');
let count = 0;

for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const cwd = join(project, basename(page, '.md'));
  mkdirSync(cwd);
  for (const folder of ['examples', 'fixtures']) {
    cpSync(join(project, 'node_modules/wavecheck', folder), join(cwd, folder), { recursive: true });
  }
  const run = (command, ...args) => {
    try {
      execFileSync(command, args, { cwd, env, stdio: 'pipe', encoding: 'utf8' });
    } catch (error) {
      console.error(`An example of ${page} failed: ${args.at(-1)}\n${error.stdout}${error.stderr}`);
      process.exit(1);
    }
  };

  const programs = [];
  for (const [, language, code] of readFileSync(page, 'utf8').matchAll(/^```(sh|ts)\n(.*?)^```$/gms)) {
    count++;
    if (language === 'sh') run('bash', '-euo', 'pipefail', '-c', code);
    else {
      programs.push(`example-${count}`);
      writeFileSync(join(cwd, `example-${count}.mts`), code);
    }
  }
  if (programs.length === 0) continue;
  run(
    process.execPath,
    compiler,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...programs.map((name) => `${name}.mts`),
  );
  for (const name of programs) run(process.execPath, `${name}.mjs`);
}
console.log(`All ${count} examples of the manual ran.`);
