import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '#package';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach, secondsOf } from '../interleave.js';

const FILES = [
  { work: 'Ten identities', file: 'camassa-holm.yaml', allowed: 2 },
  { work: 'Five inequalities', file: 'estimates.yaml', allowed: 20 },
];

/** The whole command, with its page. All the claims are true, so no search ends early. */
export function claimsFiles(): Figure[] {
  const out = mkdtempSync(join(tmpdir(), 'wavecheck-'));
  const jobs = FILES.map(({ file }) => {
    const words = [
      packagePath('dist', 'cli', 'main.js'),
      'check',
      packagePath('examples', 'claims', file),
      '--out',
      out,
    ];
    return {
      repetitions: 3,
      run: () => ({ seconds: secondsOf(() => execFileSync(process.execPath, words)) }),
    };
  });
  const times = fastestOfEach(jobs);
  rmSync(out, { recursive: true });
  return FILES.map(({ work, file, allowed }, index) => ({
    work,
    measured: `\`wavecheck check ${file}\`: ${duration(times[index].seconds)}`,
    against: `${allowed} s`,
    ratio: times[index].seconds / allowed,
  }));
}
