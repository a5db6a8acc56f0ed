import { range } from '#arrays';
import { noiseTrace } from '#galerkin';
import { defineBlackBoxCheck, needOwnNoise } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { methodFault } from '#gate/diagnosis/method-fault';
import { builtIn } from '#gate/known-solvers';
import { type Advance, seeded, startOf } from '#gate/request';
import { blame, unlessBrokenDown } from '#gate/search';
import { requestOf, sigmaFor, type Trial } from '#gate/trial';
import { isWithin, meanBound } from '#harness';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import { display } from '#spec/formulas/index';
import { h1, wavenumber } from '#spectral';
import { formatNumber } from '#text/format';

export default defineBlackBoxCheck({
  title: "The energy grows at the stated rate under the solver's own noise",
  kind: 'statistical',
  claim: `With the solver's own increments, added after each step, ${display('discreteEnergyLaw')}`,
  async run({ advance, ownNoise, seed, sized }) {
    needOwnNoise(ownNoise);
    const trial: Trial = {
      modes: 21,
      length: 5,
      decay: 2,
      amplitude: 0.25,
      key: seed,
      noiseModes: 24,
      steps: 3,
      stride: 0.1,
    };
    const outline = requestOf(trial);
    const U = startOf(outline);
    // Every mode gains the same energy, so that a path's gain is close to normal, and the gain outweighs the state.
    const sigma = outline.sigma.map((_, m) =>
      sigmaFor(U, m + 1, outline.dt, 0.075 / Math.hypot(1, wavenumber(U, m + 1))),
    );
    const request = { ...outline, sigma };
    const firstSeed = 1 + (seed % 1e9);
    const expected = request.steps * request.dt * noiseTrace(U, sigma);

    async function gain(solver: Advance, paths: number): Promise<Estimate> {
      const gains: number[] = [];
      for (const path of range(paths)) {
        const end = await solver(seeded(request, firstSeed + path));
        gains.push((h1(end, end) - h1(U, U)) / expected);
      }
      return estimate(gains);
    }
    const paths = sized(200, 800);
    const found = await gain(advance, paths);
    const bound = meanBound(found, 1);
    const right = builtIn();
    const tooStrong = await gain((given) => right({ ...given, sigma: sigma.map((σ) => 1.15 * σ) }), 200);
    const cause = async (): Promise<string> =>
      (await anyFault(advance, trial)) ??
      (await methodFault(advance, trial)) ??
      "Given increments are applied rightly, so the fault lies in the solver's own: see prop-3.1/outside-own-draws.";

    return {
      inputs: { N: trial.modes, L: trial.length, steps: trial.steps, paths },
      measurements: [
        {
          quantity: 'the mean gain of |U|², over nτ|G_N|²',
          value: found.mean,
          bound,
          samples: paths,
          detects: `a rate that is off by ${formatNumber(100 * (bound.atMost - 1 + 1.65 * found.standardError), 2)}%`,
          ...(!isWithin(found.mean, bound) &&
            blame(await unlessBrokenDown(cause(), ''), seeded(request, firstSeed))),
        },
      ],
      controls: [{ wrong: 'noise too strong by 15%', value: tooStrong.mean, bound: meanBound(tooStrong, 1) }],
    };
  },
});
