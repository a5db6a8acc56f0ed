import { greatest } from '#arrays';
import { Trajectory } from '#galerkin';
import { atMost, curveOf, measuredExponent, type Point } from '#harness';
import { defineCheck } from '#paper/context';
import { afterDerivatives, relativeError } from '#paper/measures/residuals';
import { travellingWave, WAVE_SPEED } from '#paper/reference/travelling-wave';
import { withMethod } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { shifted, withModes } from '#spectral';

const MODES = [4, 8, 12, 16, 20, 24, 28];
const [TIME, STEPS] = [1, 100];

export default defineCheck({
  title: 'The scheme converges spectrally to an exact travelling wave',
  kind: 'rate',
  claim: `The equation has the solution $φ(x - 3t)$ with ${display('travellingWave')} The scheme's error at the time 1 is of the size of the modes that $S_N$ leaves out, so it falls faster than any power of $N$. The steps are taken with the three-stage Gauss method, so that the error in time does not hide this.`,
  run({ solver, seed, formulas }) {
    const wave = travellingWave(64);
    const accurate = withMethod(solver, 'gauss3');
    const ends = MODES.map((modes) => {
      const scheme = { initial: withModes(wave, modes), dt: TIME / STEPS, sigma: [] };
      return new Trajectory(accurate, scheme, solver.brownianPath(seed, 0)).advance(STEPS).state();
    });
    const errorsAt = (speed: number): Point[] =>
      ends.map((end) => ({ x: end.modes, y: relativeError(end, shifted(wave, speed * TIME)) }));
    const tails = MODES.map((modes) => ({ x: modes, y: relativeError(withModes(wave, modes), wave) }));
    const excess = (errors: Point[]): number => greatest(errors.map(({ y }, index) => y / tails[index].y));

    const errors = errorsAt(WAVE_SPEED);
    const nearBest = atMost(
      10,
      'the tails span nine powers of ten, so within one of them the error falls as they do',
    );
    return {
      inputs: { N: MODES.join(', '), L: wave.length, τ: TIME / STEPS, method: 'gauss3' },
      measurements: [
        ...formulas.judged((book) => [
          {
            quantity: 'residual of the exact wave in its formula',
            value: book.excess('travellingWave', { φ: wave }),
            bound: afterDerivatives(1, wave.modes),
            samples: 1,
          },
        ]),
        {
          quantity: 'error / tail of the exact wave',
          value: excess(errors),
          bound: nearBest,
          samples: MODES.length,
        },
        measuredExponent(
          'power of N over the last three sizes',
          errors.slice(-3),
          atMost(
            -10,
            'beyond any method of fixed order in use; the geometric tail has about twice this power here',
          ),
        ),
      ],
      controls: [
        {
          wrong: 'a speed off by one part in a million',
          value: excess(errorsAt(WAVE_SPEED * (1 + 1e-6))),
          bound: nearBest,
        },
      ],
      plots: [
        {
          title: 'Error against the number of modes',
          x: { label: 'modes N' },
          y: { label: 'relative error in H¹', log: true },
          curves: [
            curveOf('scheme at t = 1', errors),
            { ...curveOf('tail of the exact wave', tails), style: 'dashed' },
          ],
        },
      ],
    };
  },
});
