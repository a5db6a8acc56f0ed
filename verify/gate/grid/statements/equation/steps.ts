import { blameOnGrid, defineGridCheck } from '#gate/grid/bench';
import { ownSolver } from '#gate/grid/own-solver';
import { stepCounts, worstCount } from '#gate/grid/step-count';
import { TrialRun } from '#gate/grid/trial-run';
import { between, isWithin } from '#harness';

const bound = between(-0.5, 0.5, 'halfway to one step more or less');

export default defineGridCheck({
  title: 'The solver takes the steps that it is asked for',
  kind: 'observed',
  claim: String.raw`After $n$ steps the wave has gone as far as the solution does in the time $n\tau$, also for those $\tau$
    at which counting by the time goes wrong by round-off.`,
  async run({ runs, commonFault }) {
    const counts = await stepCounts(runs.positive);
    const { excess, request } = worstCount(counts);
    const byTheTime = ownSolver({ misread: ({ steps, dt }) => ({ steps: Math.floor((steps * dt) / dt) }) });
    return {
      inputs: { points: request.values.length, steps: counts.map((count) => count.request.steps).join(', ') },
      measurements: [
        {
          quantity: 'how far the wave is ahead of the solution, in steps',
          value: excess,
          bound,
          samples: counts.length,
          ...(!isWithin(excess, bound) && blameOnGrid((await commonFault()) ?? '', request)),
        },
      ],
      controls: [
        {
          wrong: 'the number of steps taken as int(time/dt)',
          value: worstCount(await stepCounts(new TrialRun(byTheTime, runs.positive.wave))).excess,
          bound,
        },
      ],
    };
  },
});
