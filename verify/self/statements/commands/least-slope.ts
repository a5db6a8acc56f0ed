import { least, range } from '#arrays';
import { generatedState } from '#paper/cases/generated-states';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss } from '#self/references/agreement';
import { lowestPoint } from '#self/references/lowest-point';
import { dx, type Field, fromSeries, plus, shifted, toSeries, valuesOnGrid } from '#spectral';

/** Three dips of nearly one depth, moved by steps across the grid, so that each in turn looks the deepest. */
function closeDips(j: number): Field {
  const u = plus(
    fromSeries(7.3, { sin: [0, 0, -0.3] }),
    fromSeries(7.3, { cos: [1e-4 * Math.cos(j)], sin: [1e-4 * Math.sin(j)] }),
  );
  return shifted(u, 0.137 * j);
}

export default defineOwnCheck({
  title: 'The least slope is that of the whole torus',
  kind: 'round-off',
  claim: String.raw`For rough states, and for dips of nearly equal depth, simulate's $\min u_x$ is that of a search round every low point of a fine grid.`,
  async run({ commands, sized }) {
    // The keys are fixed: simulate follows four dips, and a rough state can have more that nearly tie.
    const states = range(sized(12, 40)).flatMap((key) => [
      closeDips(key),
      generatedState({
        modes: 1 + ((7 * key) % 31),
        length: [0.4, 7.3, 90][key % 3],
        decay: key % 2,
        amplitude: 0.1,
        key,
      }),
    ]);
    const comparisons = states.map((u, index) => ({
      name: `state ${index + 1}`,
      async found() {
        const problem = { length: u.length, modes: u.modes, dt: 1e-6, endTime: 1e-6, initial: toSeries(u) };
        return (await commands.simulate(problem, { threads: 1 })).history.leastSlope.mean[0];
      },
      right: lowestPoint(dx(u)).value,
    }));
    return {
      inputs: { states: states.length, N: '1 to 31' },
      measurements: [await agreement('min uₓ', comparisons)],
      controls: [
        nearMiss('the least of 4096 points', least(valuesOnGrid(dx(states[1]), 4096)), comparisons[1].right),
      ],
    };
  },
});
