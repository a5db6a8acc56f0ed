import { greatest } from '#arrays';
import { RandomStream } from '#galerkin';
import { solutionOf } from '#gate/equation/reference';
import { minus, type State, times } from '#gate/equation/state';
import { correctionFault, limitTargets } from '#gate/grid/brownian';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { limitOutcome, limitPlot, limitStudy, type Target } from '#gate/grid/limit-study';
import { needForcing, smoothPath } from '#gate/grid/paths';
import { ROUGHLY } from '#gate/grid/solves-equation';
import { WaveRun } from '#gate/grid/wave-run';
import { formatNumber } from '#text/format';

function forcedTarget({ solver, wave: quiet, length, size }: WaveRun, seed: number): Target {
  const path = smoothPath(length, size / 8, new RandomStream('smooth path', seed));
  const wave = { ...quiet, time: quiet.time / 2, path };
  const run = new WaveRun(solver, wave);
  const stronger = { ...wave, path: (fraction: number): State => times(1.01, path(fraction)) };
  const [wrong, right] = [stronger, wave].map((one) => solutionOf(solver.equation, one, ROUGHLY));
  const nearMisses = { 'noise that is 1% stronger': minus(wrong, right) };
  return { run, label: 'the solver', solution: run.reference.solution, nearMisses };
}

export default defineGridCheck({
  title: 'With forcing, the answers converge to the forced solution',
  kind: 'observed',
  claim: String.raw`With additive forcing, smooth paths decide what a solver converges to, and on one its values tend to the
    solution. Brownian increments are those of a smooth path with a zigzag of $\pm\sqrt\tau$ on it. That has the quadratic
    variation of a Brownian motion, so Itô's correction acts in full, and no sampling error hides it.`,
  row: ({ solver }) => solver.forcing && { subject: 'solves the forced equation', claimed: 'yes' },
  async run({ solver, runs: { low, high }, commonFault, seed }) {
    needForcing(high);
    const study = await limitStudy(
      solver.forcing === 'brownian' ? limitTargets([low, high]) : [forcedTarget(high, seed)],
    );
    const error = greatest(study.approaches.map((one) => one.run.reference.error));
    const { miss, allowance, run } = study.worst;
    const mistimed =
      'No cause was found. The increments may be added, but not at the right times: step k must take those numbered 2k and 2k + 1, and the next step must start from there.';
    return {
      inputs: { forcing: solver.forcing ?? '', 'error of our solution, at most': formatNumber(error, 1) },
      ...(await limitOutcome(study, [
        commonFault,
        () => correctionFault(high),
        () => forcingFault(high),
        mistimed,
      ])),
      plots: [limitPlot(study)],
      measuredClaim: { measured: miss <= 1 ? `to ${formatNumber(allowance / run.size, 1)} of max|u|` : 'no' },
    };
  },
});
