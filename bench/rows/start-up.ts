import { execFileSync } from 'node:child_process';
import { packagePath } from '#package';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach, secondsOf } from '../interleave.js';

const ALLOWED_SECONDS = 0.3;

export function startUp(): Figure[] {
  const [help, bare] = fastestOfEach(
    [
      [packagePath('dist', 'cli', 'main.js'), '--help'],
      ['--eval', '0'],
    ].map((words) => ({
      repetitions: 10,
      run: () => ({ seconds: secondsOf(() => execFileSync(process.execPath, words)) }),
    })),
  );
  return [
    {
      work: 'Start-up',
      measured: `\`wavecheck --help\`: ${duration(help.seconds)}, Node alone ${duration(bare.seconds)}`,
      against: `${ALLOWED_SECONDS} s`,
      ratio: help.seconds / ALLOWED_SECONDS,
    },
  ];
}
