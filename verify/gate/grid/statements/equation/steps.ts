import { diagnosed } from '#gate/diagnosis/hypotheses';
import { defineGridCheck } from '#gate/grid/check';
import { pointsIn } from '#gate/grid/grid-solver';
import { ownSolver } from '#gate/grid/own-solver';
import { stepCounts, worstCount } from '#gate/grid/step-count';
import { WaveRun } from '#gate/grid/wave-run';
import { between } from '#harness';

const bound = between(-0.5, 0.5, 'halfway to one step more or less');

export default defineGridCheck({
  title: 'The solver takes the steps that it is asked for',
  kind: 'observed',
  claim: String.raw`After $n$ steps the wave has gone as far as the solution does in the time $n\tau$, also for those $\tau$
    at which counting by the time goes wrong by round-off.`,
  async run({ solver, runs, commonFault }) {
    const counts = await stepCounts(runs.positive);
    const { excess, request } = worstCount(counts);
    const byTheTime = ownSolver(solver.equation, {
      misread: ({ steps, dt }) => ({ steps: Math.floor((steps * dt) / dt) }),
    });
    const quantity = 'how far the wave is ahead of the solution, in steps';
    return {
      inputs: {
        points: pointsIn(request.values),
        steps: counts.map((count) => count.request.steps).join(', '),
      },
      measurements: [
        await diagnosed({ quantity, value: excess, bound, samples: counts.length }, request, [commonFault]),
      ],
      controls: [
        {
          wrong: 'the number of steps taken as the whole part of time/dt',
          value: worstCount(await stepCounts(new WaveRun(byTheTime, runs.positive.wave))).excess,
          bound,
        },
      ],
    };
  },
});
