import { readFileSync } from 'node:fs';
import { greatest } from '#arrays';
import { CharacteristicPath } from '#characteristics';
import { atMost } from '#harness';
import { packagePath } from '#package';
import { periodicPulse, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { scaledPressure } from '#paper/controls/scaled-pressure';
import type { Solver } from '#solver';

const STATES = { pulse: periodicPulse(128), 'trigonometric profile': trigonometricProfile(3) };
const RESOLUTION = { labels: 512, stride: 0.02 };
const bound = atMost(
  1e-6,
  'the reference has seven digits, and this resolution errs by less than its rounding',
);

type Name = keyof typeof STATES;

function timeError(solver: Solver, name: Name, reference: number): number {
  const scheme = { initial: STATES[name], sigma: [], dt: 2 * reference };
  const path = new CharacteristicPath(solver, scheme, solver.brownianPath(0, 0), RESOLUTION).advance();
  return Math.abs(path.time / reference - 1);
}

export default defineCheck({
  title: 'The waves break when an independent solver says that they do',
  kind: 'observed',
  claim: String.raw`Without noise, the two initial states of Section 4 break at the times that a separately written solver found. The rate $-2/(T_b - t)$ would hold for any pressure; the time $T_b$ holds only for this equation.`,
  run({ solver }) {
    const file = packagePath('fixtures', 'reference', 'breaking-times.json');
    const times = JSON.parse(readFileSync(file, 'utf8')) as Record<Name, number>;
    const names = Object.keys(STATES) as Name[];
    const wrong = { ...solver, labelPressure: scaledPressure(solver, 1.0001) };
    return {
      inputs: { ...RESOLUTION, reference: 'fixtures/reference/breaking-times.json' },
      measurements: names.map((name) => ({
        quantity: `the relative error of the breaking time of the ${name}`,
        value: timeError(solver, name, times[name]),
        bound,
        samples: 1,
        diagnosis: 'The solver along characteristics solves another equation.',
      })),
      controls: [
        {
          wrong: 'a pressure that is 0.01% too large',
          value: greatest(names.map((name) => timeError(wrong, name, times[name]))),
          bound,
        },
      ],
    };
  },
});
