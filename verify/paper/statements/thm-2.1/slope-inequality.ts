import type { Scope } from '#algebra';
import { greatest, least, total } from '#arrays';
import { emptyLabels, normSquared } from '#characteristics';
import { noiseTrace } from '#galerkin';
import { atMost, roundOff } from '#harness';
import { family } from '#paper/binding/search';
import { peak, PEAK_RANGES, PEAKON, randomStates } from '#paper/binding/shapes';
import type { Measured } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { H } from '#paper/reference/equation';
import { cubature, labelsFor, oneMode, pathUnder } from '#paper/waves/chosen-noise';
import { dataScope } from '#paper/waves/criterion';
import type { Solver } from '#solver';
import { halvedRiccatiConstant } from '#spec/findings/continuous';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, h1, lambda, maxNorm, minus, square, valuesOnGrid } from '#spectral';

/** The labels at which u² exceeds the pressure by the most, and at which u falls and rises most steeply. */
function closestLabels(u: Field): number[] {
  const [forcing, slope] = [minus(square(u), lambda(H(u))), dx(u)].map((f) => valuesOnGrid(f, labelsFor(u)));
  return [
    forcing.indexOf(greatest(forcing)),
    ...[least, greatest].map((extreme) => slope.indexOf(extreme(slope))),
  ];
}

/** The paths after a time T in which the drift does little, and the noise adds `noise` times the initial energy. */
function afterOneStep(solver: Solver, initial: Field, noise: number): Measured {
  const T = 0.01 / Math.max(maxNorm(initial), maxNorm(dx(initial)));
  const sigma = oneMode(
    2,
    Math.sqrt((noise * h1(initial, initial)) / T / noiseTrace({ ...initial, modes: 2 }, [0, 1])),
  );
  const states = cubature(T).map((increments) => {
    const path = pathUnder(solver, { initial, sigma, dt: T }, increments).advance();
    const rates = emptyLabels(initial.length, path.labels.count);
    solver.labelRates(path.labels, path.pressure(path.labels), rates);
    return { ...path.labels, rates, norm: Math.sqrt(normSquared(path.labels)) };
  });
  const scopes = closestLabels(initial).map((j): Scope => ({
    ...dataScope({ initial, sigma }),
    T,
    "y'": total(states.map(({ a, b, rates }) => (rates.b[j] - (rates.a[j] * b[j]) / a[j]) / a[j])) / 4,
    'over paths': states.map(({ U, a, b, norm }) => ({ U: b[j] / a[j], u: U[j], 'normH1(u)': norm })),
  }));
  // The estimates are claimed for every time up to T, and not only at it.
  return { scopes: [...scopes, { ...scopes[0], T: 2 * T }], run: { initial, sigma, endTime: T } };
}

export default estimates({
  title: 'The mean slope obeys the Riccati inequality, on the data where C₂ matters',
  kind: 'observed',
  claim: String.raw`With ${inline('expectedSlope')}, ${inline('C_0')} and ${inline('C_2')}, for every $x_0$ and up to the time $T$, ${display('meanRiccati')} The proof gets there through ${display('pressureDropped', 'jensenAndEmbedding', 'energyInRiccati', 'constantCoversEnergy')} The third of these rests on ${display('energyUpToT')}`,
  on({ solver, seed, sized }) {
    const quiet = { ...PEAKON, modes: sized(340, 680), noise: 1e-6 };
    return [
      family({
        name: 'a peak under noise',
        starts: [
          ...[0.01, 1, 100].map((height) => ({ ...quiet, height })),
          ...[0.01, 100].map((height) => ({ ...quiet, modes: 85, height, noise: 10 })),
        ],
        ranges: { ...PEAK_RANGES, noise: [1e-6, 10] },
        at: (parameters) => afterOneStep(solver, peak(parameters), parameters.noise),
      }),
      family({
        name: 'the derivative of a peak',
        starts: [0.01, 100].map((height) => ({ ...PEAKON, modes: 85, length: 1, height })),
        ranges: PEAK_RANGES,
        at: (parameters) => afterOneStep(solver, dx(peak(parameters)), 1e-6),
      }),
      randomStates(seed, (u) => afterOneStep(solver, u, 0.5)),
    ];
  },
  within: atMost(1e-6, 'the solver along characteristics errs by less in its one short step'),
  inequalities: [
    { formula: 'meanRiccati', about: 'the Riccati inequality', nearMisses: { C_2: 0.46, 'y^2': 1.03 } },
    { formula: 'pressureDropped', about: 'the step that drops A', nearMisses: { 'E(u^2)': 0.47 } },
    { formula: 'jensenAndEmbedding', about: "Jensen's step", nearMisses: { 'C_0^2': 0.95 } },
    { formula: 'energyUpToT', about: 'the bound on the energy', nearMisses: { C_Φ: 0.999 } },
    { formula: 'energyInRiccati', about: 'the step that uses it', nearMisses: { C_Φ: 0.999 } },
    {
      formula: 'constantCoversEnergy',
      about: 'what the proof needs of C₂',
      within: roundOff(16, 'both sides are the same few products of the same numbers'),
      nearMisses: { C_2: 0.999999 },
    },
  ],
  inputs: { noise: 'one mode, which adds the stated share of the initial energy by the time T' },
  notes: [
    'The mean is taken over four increments that have the moments of Brownian motion up to the third, so it has no sampling error.',
  ],
  findings: (_given, { tightest }) => [
    {
      finding: halvedRiccatiConstant,
      evidence: { 'the greatest share of C₂ that a datum needs': tightest('meanRiccati', 'C_2') },
    },
  ],
});
