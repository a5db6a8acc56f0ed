import { range } from '#arrays';
import { noiseTrace } from '#galerkin';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import { defineSchemeCheck, needOwnNoise } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { methodFault } from '#gate/scheme/diagnosis/method-fault';
import { misreading } from '#gate/scheme/known-solvers';
import { type Recipe, requestOf, seedOf, sigmaFor } from '#gate/scheme/recipe';
import { type Advance, seeded, startOf } from '#gate/scheme/request';
import { meanBound } from '#harness';
import { type Estimate, estimate } from '#runs/estimates/sample-mean';
import { display } from '#spec/formulas/index';
import { h1, wavenumber } from '#spectral';
import { formatNumber } from '#text/format';

export default defineSchemeCheck({
  title: "The energy grows at the stated rate under the solver's own noise",
  kind: 'statistical',
  claim: `With the solver's own increments, added after each step, ${display('discreteEnergyLaw')}`,
  async run({ advance, ownNoise, seed, sized }) {
    needOwnNoise(ownNoise);
    const recipe: Recipe = {
      modes: 21,
      length: 5,
      decay: 2,
      amplitude: 0.25,
      key: seed,
      noiseModes: 24,
      steps: 3,
      stride: 0.1,
    };
    const outline = requestOf(recipe);
    const U = startOf(outline);
    // Every mode gains the same energy, so that a path's gain is close to normal, and the gain outweighs the state.
    const sigma = outline.sigma.map((_, m) =>
      sigmaFor(U, m + 1, outline.dt, 0.075 / Math.hypot(1, wavenumber(U, m + 1))),
    );
    const request = { ...outline, sigma };
    const firstSeed = seedOf(recipe);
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
    const tooStrong = await gain(
      misreading(() => ({ sigma: sigma.map((σ) => 1.15 * σ) })),
      200,
    );
    const measurement = {
      quantity: 'the mean gain of |U|², over nτ|G_N|²',
      value: found.mean,
      bound,
      samples: paths,
      detects: `a rate that is off by ${formatNumber(100 * (bound.atMost - 1 + 1.65 * found.standardError), 2)}%`,
    };
    const cause =
      "Given increments are applied rightly, so the fault lies in the solver's own: see prop-3.1/outside-own-draws.";

    return {
      inputs: { N: recipe.modes, L: recipe.length, steps: recipe.steps, paths },
      measurements: [
        await diagnosed(
          measurement,
          seeded(request, firstSeed),
          [commonFault, methodFault, cause],
          advance,
          recipe,
        ),
      ],
      controls: [{ wrong: 'noise too strong by 15%', value: tooStrong.mean, bound: meanBound(tooStrong, 1) }],
    };
  },
});
