import { symbol } from '#algebra/language/build';
import { firstThatFits } from '#gate/diagnosis/hypotheses';
import { nonlocalEquation, wrongDriftsOfPaper } from '#gate/diagnosis/paper-equation';
import { DRIFT, largestIn, type Probe } from '#gate/diagnosis/probe';
import { evidenceAgainst, wrongDrifts, wrongTerms } from '#gate/diagnosis/wrong-drifts';
import { maxNorm } from '#spectral';
import { formatNumber } from '#text/format';
import { gridsOf } from '../grids.js';
import { WaveRun } from '../wave-run.js';
import { driftQuotient, kickQuotient, probeOf } from './single-steps.js';

/** Short steps usually give the better limit. Long ones do for a solver that smooths at every step, however short. */
export async function measuredDrifts(runs: readonly WaveRun[]): Promise<Probe[]> {
  const probes: Probe[] = [];
  for (const run of runs) {
    const [long, short] = [
      await probeOf(run, DRIFT, driftQuotient, 1),
      await probeOf(run, DRIFT, driftQuotient, 1e-4),
    ];
    probes.push(short.uncertainty < long.uncertainty ? short : long);
  }
  return probes;
}

export function driftFault({ solver }: WaveRun, probes: readonly Probe[]): Promise<string | undefined> {
  const { stated } = solver.equation;
  if (!stated) return firstThatFits(wrongDriftsOfPaper(probes));
  const evidence = evidenceAgainst(stated, probes);
  return firstThatFits(evidence.wrong.length > 0 ? wrongDrifts(stated, evidence) : []);
}

/** What can be said of a drift that no hypothesis explains. */
export function unexplainedDrift({ solver }: WaveRun, probes: readonly Probe[]): string | false {
  const evidence = evidenceAgainst(solver.equation.stated ?? nonlocalEquation(), probes);
  const [wrong] = evidence.wrong;
  if (!wrong) return false;
  const share = evidence.errorOf(wrong) / largestIn(evidence.expected(wrong));
  const right = probes.find(
    (probe) => probe.uncertainty < (share / 10) * largestIn(probe.found) && !evidence.wrong.includes(probe),
  );
  // Where h cannot go to zero, a small difference may be the grid's own error.
  const isBeyondGrid = gridsOf(solver).length > 2 || share > 0.1;
  return (
    `No cause was found. For ${waveText(wrong)}, the drift is off by ${formatNumber(share, 1)} of its size` +
    `${isBeyondGrid ? '' : ", which may be the grid's own error"}, and no change of the equation's terms explains that.` +
    (right
      ? ` It is right for ${waveText(right)}, as with a clip or with something that is computed once and kept.`
      : '')
  );
}

function waveText({ length, fields }: Probe): string {
  const sizes = Object.entries(fields).map(([name, f]) => `max|${name}| = ${formatNumber(maxNorm(f), 2)}`);
  return `the length ${formatNumber(length)} and ${sizes.join(', ')}`;
}

/** Fits the terms of the equation to what very short steps make of each noise. */
export async function noiseTermFault(given: WaveRun): Promise<string | undefined> {
  const { solver } = given;
  const { stated, wave } = solver.equation;
  if (!stated) return undefined;
  // A second wave has other parameters, which tells a wrong power from a wrong number.
  const runs = [given, new WaveRun(solver, wave('low', solver.length, 1))];
  const names = stated.noises.map(({ name }) => runs[0].solver.equation.written(name));
  const probes: Probe[] = [];
  for (const run of runs)
    for (const [k, name] of names.entries())
      probes.push(await probeOf(run, ({ kicks }) => symbol(kicks[k]), kickQuotient(names, name), 1e-9));
  if (evidenceAgainst(stated, probes).wrong.length === 0) return undefined;
  // A cause must leave the drift right, where that is right.
  const drifts = evidenceAgainst(stated, await measuredDrifts(runs));
  const evidence = evidenceAgainst(stated, [
    ...probes,
    ...drifts.probes.filter((one) => !drifts.wrong.includes(one)),
  ]);
  const [clearest] = evidence.wrong;
  return firstThatFits([
    probes.every(({ found }) => largestIn(found) === 0) && 'The increments in "brownian" are ignored.',
    ...wrongTerms(stated, evidence),
    evidence.errorOf(clearest) > 30 * clearest.uncertainty &&
      'No cause was found. Very short steps add something other than the noise terms of the equation, and no change of their coefficients explains it.',
  ]);
}
