import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { limitOutcome, limitStudy, type Target } from '#gate/grid/limit-study';
import { needForcing, pathThrough, randomShape } from '#gate/grid/paths';
import { WaveRun } from '#gate/grid/wave-run';
import { plus, times } from '#spectral';

const STEPS = 3;

/** The run lasts a billionth of the wave's time. The drift then moves u by a hundredth of the smallest allowance. */
function targetOf({ solver, wave, size }: WaveRun, stream: RandomStream): Target {
  const { initial } = wave;
  const path = pathThrough(range(2 * STEPS).map(() => randomShape(initial.length, size / 20, stream)));
  return {
    run: new WaveRun(solver, { initial, time: 1e-9 * wave.time, path }),
    label: `max|u| = ${size.toPrecision(2)}`,
    steps: STEPS,
    solution: plus(initial, path(1)),
    nearMisses: { 'noise that is 1% stronger': times(0.01, path(1)) },
  };
}

export default defineGridCheck({
  title: 'The solver adds the increments that it is given',
  kind: 'observed',
  claim: String.raw`Very short steps add $\Lambda\Phi\,\Delta W$ to $u$, for both halves of every step, in the limit $h \to 0$.`,
  async run({ solver, runs, commonFault, seed }) {
    needForcing(solver);
    const stream = new RandomStream('increments', seed);
    const study = await limitStudy([runs.low, runs.high].map((run) => targetOf(run, stream)));
    return {
      inputs: { forcing: solver.forcing ?? '', steps: STEPS },
      ...(await limitOutcome(study, [commonFault, () => forcingFault(runs.high)])),
    };
  },
});
