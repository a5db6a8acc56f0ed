import { RandomStream } from '#galerkin';
import { classicalSolution } from '#gate/equation';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { limitOutcome, limitPlot, limitStudy } from '#gate/grid/limit-study';
import { needForcing, smoothPath } from '#gate/grid/paths';
import { WaveRun } from '#gate/grid/wave-run';
import { display } from '#spec/formulas/index';
import { minus, times } from '#spectral';
import { formatNumber } from '#text/format';

export default defineGridCheck({
  title: 'With forcing, the answers converge to the forced solution',
  kind: 'observed',
  claim: `The solution depends continuously on the path of $W$, so smooth paths decide what a solver converges to.
    On one, with $ξ$ the forcing, its values tend to the solution of ${display('nonlocalForm')}`,
  row: ({ solver }) => solver.forcing && { subject: 'solves the forced equation', claimed: 'yes' },
  async run({ solver, runs: { high }, commonFault, seed }) {
    needForcing(solver);
    const path = smoothPath(high.wave.initial.length, high.size / 8, new RandomStream('smooth path', seed));
    const wave = { ...high.wave, time: high.wave.time / 2, path };
    const run = new WaveRun(solver, wave);
    const stronger = { ...wave, path: (fraction: number) => times(1.01, path(fraction)) };
    const nearMisses = {
      'noise that is 1% stronger': minus(
        classicalSolution(solver.equation, stronger, 10),
        classicalSolution(solver.equation, wave, 10),
      ),
    };
    const { solution, error } = run.reference;
    const study = await limitStudy([{ run, label: 'the solver', solution, nearMisses }]);
    const { miss, allowance } = study.worst;
    const mistimed =
      'The right increments are added, but not at the right times: step k must take forcing[2k] and forcing[2k + 1], and the next step must start from there.';
    return {
      inputs: { forcing: solver.forcing ?? '', 'error of our solution, at most': formatNumber(error, 1) },
      ...(await limitOutcome(study, [commonFault, () => forcingFault(high), mistimed])),
      plots: [limitPlot(study)],
      measuredClaim: { measured: miss <= 1 ? `to ${formatNumber(allowance / run.size, 1)} of max|u|` : 'no' },
    };
  },
});
