import type { Scope } from '#algebra';
import { range } from '#arrays';
import { CharacteristicPath, normSquared } from '#characteristics';
import { atMost } from '#harness';
import { estimates } from '#paper/forms/estimates';
import { noiseDirections } from '#paper/measures/noise-directions';
import { cubaturePaths, oneMode } from '#paper/waves/chosen-noise';
import { h3Norm } from '#paper/waves/energy-paths';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { fromSeries } from '#spectral';

const [STEPS, DT] = [2, 0.01];
const initial = fromSeries(5, { sin: [0.4, 0.2], cos: [0, 0.1] });
const run = { initial, sigma: oneMode(2, 20), dt: DT, endTime: STEPS * DT };
const nearMisses = { C_Φ: 1.00001 };

/** Every path of such increments, and the level R at which they are stopped. */
function allPaths(solver: Solver): { paths: Scope[]; R: number } {
  const histories = cubaturePaths(DT, STEPS).map((increments) => {
    const path = new CharacteristicPath(solver, run, increments, { labels: 128, stride: 0.1 });
    return range(STEPS).map((k) => {
      const { labels } = path.advance();
      return { t: (k + 1) * DT, norm: Math.sqrt(normSquared(labels)), h3: h3Norm(labels) };
    });
  });
  // The first kick takes about half of the paths to R.
  const R = histories.map(([first]) => first.h3).sort((one, other) => one - other)[histories.length / 2];
  const paths = histories.map((history) => {
    const end = history[STEPS - 1];
    // A path that has not reached R by the end has a later τ_R.
    const stop = history.find(({ h3 }) => h3 >= R) ?? { ...end, t: end.t + DT };
    return { 'normH1(u)': end.norm, 'normH1(ustop)': stop.norm, τ_R: stop.t, E_c: 0 };
  });
  return { paths, R };
}

export default estimates({
  title: 'The mean energy follows the laws, on increments with the moments of Brownian motion',
  kind: 'observed',
  claim: `Only the first two moments of the noise enter. Let each increment take four values that have those moments. The mean over all such paths has no sampling error, and with ${inline('C_Φ')}, ${display('meanStoppedEnergy', 'meanEnergy', 'meanEnergyPastBreaking')} Some paths are stopped, and none breaks.`,
  setUp: ({ solver }) => allPaths(solver),
  on: ({ solver, paths }) => [
    {
      datum: 'two modes of length 5, under noise in mode 2',
      run,
      scopes: [
        {
          u_0: initial,
          L: initial.length,
          ΛΦe_i: noiseDirections(solver, initial, run.sigma),
          t: run.endTime,
          'over paths': paths,
        },
      ],
    },
  ],
  within: atMost(1e-7, 'over so short a time the solver along characteristics errs by less'),
  inequalities: [
    { formula: 'meanStoppedEnergy', about: 'the stopped law', nearMisses },
    { formula: 'meanEnergy', about: 'the law without stopping', nearMisses },
    { formula: 'meanEnergyPastBreaking', about: 'the law of the conservative solution', nearMisses },
  ],
  inputs: ({ paths, R }) => ({ kicks: STEPS, paths: paths.length, R }),
});
