import { BACKENDS } from '#galerkin';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach, processorSecondsOf, type Timed, type TimedJob } from '../interleave.js';

function driftWith(modes: number): TimedJob<Timed> {
  const u = trigonometricProfile(modes);
  const drift = BACKENDS.simd.drift(u);
  const out = new Float64Array(u.coefficients.length);
  const count = Math.ceil(2e5 / modes);
  const repeat = (): void => {
    for (let k = 0; k < count; k++) drift(u.coefficients, out);
  };
  return { repetitions: 50, run: () => ({ seconds: processorSecondsOf(repeat) / count }) };
}

/** One drift with ten times the modes, against what N log N predicts from the smaller one. */
export function tenTimesTheModes(): Figure[] {
  const work = (modes: number): number => modes * Math.log(modes);
  return [170, 500].map((modes) => {
    const [large, small] = fastestOfEach([driftWith(10 * modes), driftWith(modes)]);
    const predicted = (small.seconds * work(10 * modes)) / work(modes);
    return {
      work: 'Ten times N: one drift',
      measured: `N = ${10 * modes}: ${duration(large.seconds)}`,
      against: `N log N from ${duration(small.seconds)} at N = ${modes}: ${duration(predicted)}`,
      ratio: large.seconds / predicted,
    };
  });
}
