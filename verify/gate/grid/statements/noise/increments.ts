import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { plus, times } from '#gate/equation/state';
import { incrementsTarget } from '#gate/grid/brownian';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { limitOutcome, limitStudy, type Target } from '#gate/grid/limit-study';
import { needForcing, pathThrough, randomShape } from '#gate/grid/paths';
import { WaveRun } from '#gate/grid/wave-run';

const STEPS = 3;

/** The run lasts a billionth of the wave's time. The drift then moves u by a hundredth of the smallest allowance. */
function targetOf({ solver, wave, size, length }: WaveRun, stream: RandomStream): Target {
  const { initial } = wave;
  const path = pathThrough(range(2 * STEPS).map(() => randomShape(length, size / 20, stream)));
  return {
    run: new WaveRun(solver, { ...wave, time: 1e-9 * wave.time, path }),
    label: `max|u| = ${size.toPrecision(2)}`,
    steps: STEPS,
    solution: plus(initial, path(1)),
    nearMisses: { 'noise that is 1% stronger': times(0.01, path(1)) },
  };
}

export default defineGridCheck({
  title: 'The solver adds the increments that it is given',
  kind: 'observed',
  claim: String.raw`Very short steps add the noise's increment $G\,\Delta W$ to $u$, for both halves of every step, in the limit $h \to 0$.`,
  async run({ solver, runs, commonFault, seed }) {
    needForcing(runs.high);
    const stream = new RandomStream('increments', seed);
    const targets = [runs.low, runs.high].map((run) =>
      solver.forcing === 'brownian'
        ? incrementsTarget(run, () => (0.2 + stream.uniform()) / 2, STEPS)
        : targetOf(run, stream),
    );
    const study = await limitStudy(targets);
    return {
      inputs: { forcing: solver.forcing ?? '', steps: STEPS },
      ...(await limitOutcome(study, [commonFault, () => forcingFault(runs.high)])),
    };
  },
});
