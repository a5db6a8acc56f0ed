// The drift that a grid solver tends to, and the formula that it follows if that is not the equation's.
import { Comparison } from '#gate/diagnosis/comparison';
import { firstThatFits } from '#gate/diagnosis/hypotheses';
import { lookalikesOf, wrongDrifts } from '#gate/diagnosis/wrong-drifts';
import { driftOf } from '#gate/equation';
import { type Field, maxNorm, minus, times, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { type Answer, type Limit, limitOf, LOW_MODES } from '../extrapolation.js';
import { gridsFrom, gridsOf } from '../grids.js';
import { WaveRun } from '../wave-run.js';

/** (u(dt) − u₀)/dt as h and dt go to zero together. */
async function driftLimit(whole: WaveRun, shareOfStep: number): Promise<Limit> {
  const { solver, wave } = whole;
  const grids = gridsFrom(solver, 64).filter(({ points }, j) => points <= 1024 || j < 2);
  const answers: Answer[] = [];
  for (const refinement of grids.length > 2 ? [1] : [1, 2, 4, 8]) {
    for (const grid of grids.length > 2 ? grids : grids.slice(-1)) {
      const time = (shareOfStep * whole.longestStep(grid)) / refinement;
      const end = await new WaveRun(solver, { initial: wave.initial, time }).answer(grid, 1);
      answers.push({ spacing: time, end: times(1 / time, minus(end, wave.initial)) });
    }
  }
  return limitOf(answers);
}

/** Short steps usually give the better limit. Long ones do for a solver that smooths at every step, however short. */
async function measuredDrift(run: WaveRun): Promise<Comparison> {
  const [long, short] = [await driftLimit(run, 1), await driftLimit(run, 1e-4)];
  const { field, uncertainty } = short.uncertainty < long.uncertainty ? short : long;
  const expected = driftOf(run.solver.equation, withModes(run.wave.initial, LOW_MODES));
  return new Comparison(field, expected, 3 * uncertainty + 1e-8 * maxNorm(expected));
}

export async function driftFault(runs: readonly WaveRun[]): Promise<string | undefined> {
  const { equation } = runs[0].solver;
  const measured: [Field, Comparison][] = [];
  for (const run of runs) measured.push([withModes(run.wave.initial, LOW_MODES), await measuredDrift(run)]);
  const wrong = measured.filter(([, drift]) => !drift.agrees());
  if (wrong.length === 0) return undefined;
  const [[firstWrong, drift]] = wrong;
  const right = measured.find(([, other]) => other.agrees() && other.error < drift.error);
  // Where h cannot go to zero, a small difference may be the grid's own error.
  const isBeyondGrid = gridsOf(runs[0].solver).length > 2 || drift.error > maxNorm(drift.expected) / 10;
  return firstThatFits([
    ...wrong.flatMap(([u, found]) => {
      const decimals = Math.max(2, Math.ceil(1 - Math.log10(found.error / maxNorm(found.expected))));
      return [...wrongDrifts(equation, u, found, decimals), ...lookalikesOf(equation, u, found)];
    }),
    isBeyondGrid &&
      drift.isFarOff() &&
      `As h goes to zero, the drift stays ${formatNumber(drift.error / maxNorm(drift.expected), 1)} of its size from ${equation.text}. ` +
        (right
          ? `That is so for ${waveText(firstWrong)}, and not for ${waveText(right[0])}: look for something that is computed once and kept, a clip, or an upwind side that does not follow the sign of u.`
          : "Check each term, and that h comes from this request's length and number of values."),
  ]);
}

function waveText(u: Field): string {
  return `length ${formatNumber(u.length)} and max|u| = ${formatNumber(maxNorm(u), 2)}`;
}
