import { trigonometricProfile } from '#paper';
import { h1Norm } from '#spectral';
import { builtIn, type Contender, cPeer, numpyPeer, PEER_TOLERANCE, type Workload } from '../contenders.js';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach } from '../interleave.js';

/** Enough for FFTW's planner, which times its choices, to find its best plan. */
const REPETITIONS = 5;
/** Enough for contenders that are several times slower. */
const SLOW_REPETITIONS = 2;

/** The kernel against each other solver that is installed, on one thread. */
export function againstPeers(work: string, workload: Workload): Figure[] {
  const simd = builtIn('simd', 'simd');
  const simdAsPeer = builtIn("simd at the peer's tolerance", 'simd', PEER_TOLERANCE);
  const reference = builtIn('fft.js', 'reference');
  const [c, numpy] = [cPeer(), numpyPeer()];
  const comparisons: [Contender, Contender | undefined][] = [
    [simdAsPeer, c],
    [simd, c],
    [simd, reference],
    [simd, numpy],
  ];

  const contenders = [simd, simdAsPeer, c, reference, numpy].filter((contender) => contender !== undefined);
  const results = fastestOfEach(
    contenders.map((contender) =>
      contender === reference || contender === numpy
        ? { repetitions: SLOW_REPETITIONS, run: () => contender.run({ ...workload, paths: 1 }) }
        : { repetitions: REPETITIONS, run: () => contender.run(workload) },
    ),
  );
  const texts = contenders.map((contender, index) => {
    const { seconds, drifts, energy } = results[index];
    const end =
      workload.amplitude === 0 ? energy : contender.run({ ...workload, amplitude: 0, paths: 1 }).energy;
    const count = drifts === undefined ? '' : `${drifts.toFixed(1)} drifts, `;
    return `${contender.name}: ${duration(seconds)}, ${count}energy ${energyDrift(workload, end).toExponential(0)}`;
  });

  return comparisons.flatMap(([ours, theirs]) => {
    if (!theirs) return [];
    const [i, j] = [ours, theirs].map((contender) => contenders.indexOf(contender));
    return {
      work,
      measured: texts[i],
      against: texts[j],
      ratio: results[i].seconds / results[j].seconds,
    };
  });
}

/** The relative change of |U|² in a step, averaged over a run without noise that ended with `energy`. */
function energyDrift({ modes, steps }: Workload, energy: number): number {
  return Math.abs(energy / h1Norm(trigonometricProfile(modes)) ** 2 - 1) / steps;
}
