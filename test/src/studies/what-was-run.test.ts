import { execSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { findBreaking } from '#studies/breaking/find-breaking';
import { converge } from '#studies/converge/converge';
import { simulate } from '#studies/simulate/simulate';
import { BINARY } from '#test/cli';
import { scratchFolder } from '#test/folders';

const common = { modes: 4, dt: 0.05, endTime: 0.2, noise: { amplitude: 0.37, modes: 3 }, paths: 2 };
const formula = { ...common, initial: { expression: 'sin(x) + 0.01 cos(9 x)' } };
const samples = { ...common, initial: { file: 'a<b.txt' } };

test.each([
  ['result', simulate, formula, { at: [0.05, 0.2], outputs: 3 }, /0.01 cos\(9 x\)/],
  ['result', simulate, samples, { points: 7, snapshots: 3 }, /leave out the errors from dt and N[^]*a<b.txt/],
  ['result', simulate, formula, { solution: 'dissipative', labels: 64 }, /0.01 cos\(9 x\)/],
  [
    'convergence',
    converge,
    { ...formula, modes: 5 },
    { splitting: 'strang', tolerance: 0.1 },
    /0.01 cos\(9 x\)[^]*Strang/,
  ],
  ['convergence', converge, samples, {}, /a<b.txt/],
  [
    'breaking',
    findBreaking,
    { ...formula, endTime: 2 },
    { confidence: 0.9 },
    /2 paths that broke \(approximate 90%/,
  ],
])(
  'the page beside %s.json says what was run, and its command repeats it',
  async (name, run: any, problem, options, said) => {
    const [directory, out] = [scratchFolder(), scratchFolder()];
    writeFileSync(
      join(directory, 'a<b.txt'),
      range(32)
        .map((j) => Math.sin((Math.PI * j) / 16))
        .join('\n'),
    );
    await run(problem, { ...options, directory, out, threads: 1 });
    const { document } = parseHTML(readFileSync(join(out, 'index.html'), 'utf8'));
    expect(document.body.textContent).toMatch(said);
    expect(document.body.textContent).toContain('amplitude 0.37');

    copyFileSync(join(directory, 'a<b.txt'), join(out, 'a<b.txt'));
    const command = document.querySelector('.command')!.textContent.replace('wavecheck', `node "${BINARY}"`);
    const again = JSON.parse(
      execSync(`${command} --json --threads 1`, { cwd: out, stdio: 'pipe' }).toString(),
    );
    const first = JSON.parse(readFileSync(join(out, `${name}.json`), 'utf8'));
    expect({ ...again, given: undefined }).toEqual({ ...first, given: undefined });
  },
);
