// The pages of every command, written once for all tests.
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PAPER } from '#paper';
import { writeMatrixReport, writeReport } from '#report/write';
import { wavecheck } from '#test/cli';
import { hostileRun, MATRIX } from '#test/sample-run';

const NOISY_WAVE = {
  initial: { expression: '-sin(x)' },
  modes: 16,
  dt: 0.05,
  paths: 4,
  noise: { amplitude: 0.1, modes: 2 },
};

export async function writeFolders(root: string) {
  const write = (folder: string, code: number, ...args: string[]) => {
    const { status, stderr } = wavecheck([...args, '--out', join(root, folder)]);
    expect(status, stderr).toBe(code);
  };
  const file = (name: string, content: object) => {
    writeFileSync(join(root, name), JSON.stringify(content));
    return join(root, name);
  };
  const quick = ['--profile', 'quick', '--threads', '1'];

  if (process.env.REPORT) cpSync(process.env.REPORT, join(root, 'whole'), { recursive: true });
  else write('whole', 0, 'verify', '--profile', 'quick');
  mkdirSync(join(root, 'alone'));
  copyFileSync(join(root, 'whole/index.html'), join(root, 'alone/sent.html'));

  const amendment = file('amendment.json', {
    slopeEquation: 'u_xt + u u_xx = -1/3 u_x^2 + u^2 - Λ(H) + dx(Λ(ξ))',
  });
  write('refuted', 1, 'verify', 'characteristics/slope-equation-proof', '--amend', amendment, ...quick);
  await writeMatrixReport(join(root, 'hostile'), MATRIX);
  await writeReport(join(root, 'hostile'), await hostileRun(), PAPER);

  write('check', 1, 'check', 'examples/claims/mistaken.yaml', '--profile', 'quick');
  const problem = (endTime: number) => [file('wave.json', { ...NOISY_WAVE, endTime }), '--threads', '1'];
  write('simulate', 0, 'simulate', ...problem(0.5));
  write('breaking', 0, 'breaking', ...problem(2), '--tolerance', '1e-3');
  write('converge', 0, 'converge', ...problem(0.1));
  cpSync('reports/paper', join(root, 'reproduce'), { recursive: true });
  expect(wavecheck(['reproduce', '--redraw', join(root, 'reproduce')]).status).toBe(0);
}
