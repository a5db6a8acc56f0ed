import { STAGE_TOLERANCE } from '#galerkin/runge-kutta/stepper';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { h1Norm } from '#spectral';
import {
  builtIn,
  type Contender,
  cPeer,
  numpyPeer,
  simulateCommand,
  USUAL_TOLERANCE,
  type Workload,
} from '../contenders.js';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach } from '../interleave.js';

/** Enough for FFTW's planner, which times its choices, to find a good plan. */
const REPETITIONS = 3;

/** `simulate` and its kernel against each other solver that is installed, on one thread. */
export function againstPeers(work: string, workload: Workload): Figure[] {
  const [command, kernel, reference] = [
    simulateCommand(),
    builtIn('kernel', 'simd'),
    builtIn('fft.js', 'reference'),
  ];
  const [c, looseC, numpy] = [cPeer(STAGE_TOLERANCE), cPeer(USUAL_TOLERANCE), numpyPeer()];
  const comparisons: [Contender, Contender | undefined][] = [
    [command, c],
    [command, looseC],
    [kernel, c],
    [kernel, reference],
    [kernel, numpy],
  ];

  const contenders = [command, kernel, c, looseC, reference, numpy].filter(
    (contender) => contender !== undefined,
  );
  const results = fastestOfEach(
    contenders.map((contender) =>
      contender === reference || contender === numpy
        ? { repetitions: 1, run: () => contender.run({ ...workload, paths: 1 }) }
        : { repetitions: REPETITIONS, run: () => contender.run(workload) },
    ),
  );
  const texts = contenders.map((contender, index) => {
    const { seconds, drifts } = results[index];
    const end = contender.run({ ...workload, amplitude: 0, paths: 1 }).energy;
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
