import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { blameOnGrid, defineGridCheck } from '#gate/grid/bench';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { limitStudy, type Target } from '#gate/grid/limit-study';
import { needForcing, pathThrough, randomShape } from '#gate/grid/paths';
import { TrialRun } from '#gate/grid/trial-run';
import { plus, times } from '#spectral';

const STEPS = 3;

/** In a billionth of the wave's time, the drift does a hundredth of what the allowance's floor is. */
function targetOf({ solver, wave, size }: TrialRun, stream: RandomStream): Target {
  const { initial } = wave;
  const path = pathThrough(range(2 * STEPS).map(() => randomShape(initial.length, size / 20, stream)));
  return {
    run: new TrialRun(solver, { initial, time: 1e-9 * wave.time, path }),
    label: `max|u| = ${size.toPrecision(2)}`,
    steps: STEPS,
    solution: plus(initial, path(1)),
    nearMisses: { 'noise that is 1% stronger': times(0.01, path(1)) },
  };
}

export default defineGridCheck({
  title: 'The solver adds the increments that it is given',
  kind: 'observed',
  claim: String.raw`Steps of next to no length add $\Lambda\Phi\,\Delta W$ to $u$, for both halves of every step, in the limit $h \to 0$.`,
  async run({ solver, runs, commonFault, seed }) {
    needForcing(solver);
    const stream = new RandomStream('increments', seed);
    const study = await limitStudy([runs.low, runs.high].map((run) => targetOf(run, stream)));
    const { worst, measurement, controls, undecided } = study;
    const cause = async (): Promise<string> => (await commonFault()) ?? (await forcingFault(runs.high)) ?? '';
    return {
      inputs: { forcing: solver.forcing ?? '', steps: STEPS },
      measurements: [
        { ...measurement, ...(!(worst.miss <= 1) && blameOnGrid(await cause(), worst.request)) },
      ],
      controls,
      undecided,
    };
  },
});
