import { least, range, total } from '#arrays';
import { type CharacteristicPath, type Labels, leastSlope } from '#characteristics';
import { applyDrift } from '#galerkin';
import { atMost } from '#harness';
import type { Measured } from '#paper/binding/example';
import { family } from '#paper/binding/search';
import { estimates } from '#paper/forms/estimates';
import { labelDerivative, overPaths } from '#paper/waves/over-paths';
import { runOf, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, fromSeries, sobolevProduct, withModes } from '#spectral';

/** Once a = √∂ₓq is below this, the labels no longer resolve uₓₓ, which grows like a⁻⁴. */
const LEAST_A = 0.15;

/** |u| in H², which is the L² norm of u − uₓₓ. Here uₓₓ = ∂_ξ(b/a)/a² and dx = a² dξ. */
function h2Norm({ length, count, U, a, b }: Labels): number {
  const [aξ, bξ] = [a, b].map((values) => labelDerivative(length, values));
  const density = U.map((u, j) => ((u - (bξ[j] * a[j] - b[j] * aξ[j]) / a[j] ** 4) * a[j]) ** 2);
  return Math.sqrt((total(density) * length) / count);
}

/** What the deterministic steps have added up to time t. The steps of the noise are left out. */
interface Growth {
  readonly t: number;
  /** The growth of log |u| in H². */
  readonly growth: number;
  /** ∫ min uₓ dt */
  readonly slope: number;
}

function growthOf(path: CharacteristicPath, { dt, steps }: Wave): Growth[] {
  const { labels } = path;
  const history: Growth[] = [];
  let [growth, slope] = [0, 0];
  for (let k = 0; k < steps && least(labels.a) > LEAST_A; k++) {
    const [norm, before] = [h2Norm(labels), leastSlope(labels).value];
    path.deterministic(dt);
    // A constant state stays as it is until the first kick.
    if (before < 0) {
      growth += Math.log(h2Norm(labels) / norm);
      slope += (dt * (before + leastSlope(labels).value)) / 2;
      history.push({ t: path.time, growth, slope });
    }
    path.stochastic(dt);
  }
  return history;
}

/** A long wave, and where it falls most steeply a burst of ripples that holds most of the norm in H². */
function burstOnWave(length: number, height: number, ripple: number): Field {
  const spectrum = range(680).map((k) => Math.exp(-(((k - 670) / 3) ** 2)));
  return fromSeries(length, { sin: [-height], cos: spectrum.map((size) => height * ripple * size) });
}

/** In twice as many modes as u has, the solver's drift is the equation's. */
function atOneTime(solver: Solver, initial: Field): Measured {
  const u = withModes(initial, 2 * initial.modes);
  const rate = sobolevProduct(u, applyDrift(solver.backend.drift(u), u), 2) / sobolevProduct(u, u, 2);
  return { scopes: [{ u: initial, 'dt(log(normH2(u)))': rate }], run: { initial } };
}

export default estimates({
  title: 'Higher norms grow only as the slope does',
  kind: 'observed',
  claim: `Apart from what the noise adds, ${display('higherNormGrowth')} So the solution cannot leave $H^2$ while its slope is bounded. This is the continuation criterion for $s = 2$.`,
  setUp(context) {
    const wave = waveOf(context.problem);
    const paths = overPaths(context, wave, { wanted: context.sized(2, 10) }, (path) => growthOf(path, wave));
    return { wave, paths };
  },
  inequalities: [
    { formula: 'higherNormGrowth', about: 'the growth in H²', nearMisses: { 'the right side': 0.8 } },
  ],
  on: ({ solver, wave, paths }) => [
    family({
      name: 'a sine wave with a burst of ripples',
      starts: [0.01, 100].map((height) => ({ length: 6, height, ripple: 1e-5 })),
      ranges: { length: [0.3, 60], ripple: [1e-7, 1e-3] },
      at: ({ length, height, ripple }) => atOneTime(solver, burstOnWave(length, height, ripple)),
    }),
    ...paths.map((history) => ({
      ...runOf(wave),
      scopes: history.map(({ t, growth, slope }) => ({
        'dt(log(normH2(u)))': growth / t,
        'inf(x, u_x)': slope / t,
      })),
    })),
  ],
  within: atMost(0, 'the inequality itself'),
  inputs: ({ wave }) => waveInputs(wave),
  notes: [
    `Along a path both sides are averaged from t = 0. It is followed until ∂ₓq has fallen to ${LEAST_A}² somewhere. The criterion for other s, and its "almost surely", cannot be observed.`,
  ],
  plots({ paths: [first] }) {
    const x = first.map(({ t }) => t);
    return [
      {
        title: 'The H² norm and what the slope allows, on one path',
        x: { label: 't' },
        y: { label: 'growth of log |u| in H²' },
        curves: [
          { label: 'measured', x, y: first.map(({ growth }) => growth) },
          { label: '(3/2) ∫ −min uₓ dt', style: 'dashed', x, y: first.map(({ slope }) => -1.5 * slope) },
        ],
      },
    ];
  },
});
