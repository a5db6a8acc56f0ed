import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check } from '#entry';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const MISTAKEN = 'examples/claims/mistaken.yaml';

function project() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'my files'));
  cpSync(MISTAKEN, join(cwd, 'my files/kdv.yaml'));
  return { cwd, run: (...words) => wavecheck(['check', ...words], { cwd }) };
}

describe('wavecheck check', () => {
  it('explains a refutation, and prints a command that repeats it until the claim is mended', () => {
    const { cwd, run } = project();
    const { status, stdout } = run('my files/kdv.yaml');
    expect(status).toBe(1);
    expect(stdout).toMatch(/✓ momentum +proved/);
    expect(stdout).toContain('✗ energy is refuted (my files/kdv.yaml, line 8)');
    expect(stdout).toMatch(/With L = .*the left side is .*Left minus right: .*Repair: /s);
    const saved = 'reports/latest/check-kdv.energy.counterexample.json';
    expect(stdout).toContain(`Repeat: wavecheck check 'my files/kdv.yaml' energy --on ${saved}\n`);

    const repeated = run('my files/kdv.yaml', 'energy', '--on', saved);
    expect(repeated.status).toBe(1);
    expect(repeated.stdout).toContain(/With L = .* and the right/.exec(stdout)[0]);

    const file = join(cwd, 'my files/kdv.yaml');
    writeFileSync(file, readFileSync(file, 'utf8').replace('u^3 - u_x^2', 'u^3 - 1/2 u_x^2'));
    const mended = run('my files/kdv.yaml', 'energy', '--on', saved);
    expect([mended.status, mended.stdout]).toEqual([3, expect.stringContaining('on one datum only')]);
    expect(readdirSync(join(cwd, 'reports/latest'))).toContain('check-kdv.html');
  });

  it('prints with --json what it saves, and what the library returns', async () => {
    const out = scratchFolder();
    const { stdout } = wavecheck([
      'check',
      MISTAKEN,
      '--json',
      '--out',
      out,
      '--seed',
      '5',
      '--threads',
      '1',
      '--profile',
      'quick',
    ]);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(join(out, 'check-mistaken.json'), 'utf8')));
    const untimed = (report) =>
      JSON.stringify(report, (key, value) => (['seconds', 'startedAt'].includes(key) ? 0 : value));
    expect(untimed(await check(MISTAKEN, { out, seed: 5, profile: 'quick' }))).toBe(
      untimed(JSON.parse(stdout)),
    );
  });

  it('exits with 2 and prints no result for a file that it cannot read', () => {
    const { status, stdout, stderr } = project().run('missing.yaml', '--json');
    expect([status, stdout, stderr]).toEqual([2, '', 'error: missing.yaml: there is no such file.\n']);
  });
});
