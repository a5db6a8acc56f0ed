import { readFileSync } from 'node:fs';
import { greatest } from '../../../src/arrays.js';
import { CharacteristicPath } from '../../../src/characteristics/path.js';
import { packagePath } from '../../../src/package.js';
import type { Solver } from '../../../src/solver.js';
import { atMost } from '../../check/bound.js';
import { defineCheck } from '../../check/check.js';
import { periodicPulse, trigonometricProfile } from '../../support/cases/paper-data.js';

const STATES = { pulse: periodicPulse(128), 'trigonometric profile': trigonometricProfile(3) };
const RESOLUTION = { labels: 512, stride: 0.02 };
const bound = atMost(
  1e-6,
  'the reference has seven digits, and this resolution errs by less than its rounding',
);

type Name = keyof typeof STATES;

function timeError(solver: Solver, name: Name): number {
  const file = packagePath('fixtures', 'reference', 'breaking-times.json');
  const reference = (JSON.parse(readFileSync(file, 'utf8')) as Record<Name, number>)[name];
  const scheme = { initial: STATES[name], sigma: [], dt: 2 * reference };
  const path = new CharacteristicPath(solver, scheme, solver.brownianPath(0, 0), RESOLUTION).advance();
  return Math.abs(path.time / reference - 1);
}

function withScaledPressure(solver: Solver, factor: number): Solver {
  const scaled = (values: Float64Array): Float64Array => values.map((value) => factor * value);
  return {
    ...solver,
    labelRates: (labels, { P, Px }, rates) =>
      solver.labelRates(labels, { P: scaled(P), Px: scaled(Px) }, rates),
  };
}

export default defineCheck({
  title: 'The waves break when an independent solver says that they do',
  kind: 'observed',
  claim: String.raw`Without noise, the two initial states of Section 4 break at the times that a separately written solver found. The rate $-2/(T_b - t)$ would hold for any pressure; the time $T_b$ holds only for this equation.`,
  run({ solver }) {
    const names = Object.keys(STATES) as Name[];
    return {
      inputs: { ...RESOLUTION, reference: 'fixtures/reference/breaking-times.json' },
      measurements: names.map((name) => ({
        quantity: `the relative error of the breaking time of the ${name}`,
        value: timeError(solver, name),
        bound,
        samples: 1,
        diagnosis: 'The solver along characteristics solves another equation.',
      })),
      controls: [
        {
          wrong: 'a pressure that is 0.01% too large',
          value: greatest(names.map((name) => timeError(withScaledPressure(solver, 1.0001), name))),
          bound,
        },
      ],
    };
  },
});
