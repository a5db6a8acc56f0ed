import { range } from '#arrays';
import { labelsOf } from '#characteristics';
import { applyDrift, type Backend, BACKENDS, transformPoints } from '#galerkin';
import { driftByConvolution } from '#paper/reference/convolution';
import { H } from '#paper/reference/equation';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { MIDPOINT } from '#self/references/awkward-problems';
import { lowestPoint } from '#self/references/lowest-point';
import { type Meaning, plainKicks, plainStep } from '#self/references/plain-scheme';
import { plainNormSquared } from '#self/references/plain-simulation';
import { dx, type Field, fromSeries, lambda, plus, toSeries, valuesOnGrid, zeroField } from '#spectral';
import { LIMITS } from '#text/limits';

const WAVE = fromSeries(7.3, { mean: 0.2, cos: [0.1, 0, 0.02, 0.01, -0.01], sin: [0.6, 0.2, 0, 0, 0.01] });

/** u, repeated side by side as often as N modes allow. Each copy evolves exactly as u alone does. */
function repeated(u: Field, modes: number): Field {
  const periods = Math.floor(modes / u.modes);
  const wide = zeroField({ length: periods * u.length, modes });
  for (let k = 0; k <= u.modes; k++)
    wide.coefficients.set(u.coefficients.subarray(2 * k, 2 * k + 2), 2 * k * periods);
  return wide;
}

/** The most modes for each size of the kernel's transform. */
function fullest(from: number, to: number): number[] {
  const sizes = [from];
  while (sizes[sizes.length - 1] < to)
    sizes.push(Math.min(to, Math.ceil((2 * transformPoints(sizes[sizes.length - 1] + 1)) / 3) - 1));
  return sizes;
}

export default defineOwnCheck({
  title: 'The greatest number of modes is solved',
  kind: 'round-off',
  claim: String.raw`Thousands of periods of one wave, side by side, fill up to $10^5$ modes. Their drift, step, norm and pressure are those of a single period, and noise reaches every mode.`,
  async run({ solver, commands, backendName, seed, sized }) {
    const F = driftByConvolution(WAVE);
    const drift = (backend: Backend, modes: number): Comparison => {
      const U = repeated(WAVE, modes);
      return {
        name: `N = ${modes}`,
        found: () => applyDrift(backend.drift(U), U).coefficients,
        right: repeated(F, modes).coefficients,
      };
    };
    const [kernel, reference] =
      backendName === 'simd' ? [solver.backend, BACKENDS.reference] : [BACKENDS.simd, solver.backend];
    const sizes = sized([LIMITS.modes], fullest(5500, LIMITS.modes));
    const drifts = [
      ...sizes.map((modes) => drift(kernel, modes)),
      drift(reference, sized(5000, LIMITS.modes)),
    ];

    const modes = sized(1500, LIMITS.modes);
    const [initial, τ] = [repeated(WAVE, modes), 0.02];
    const sigma = range(modes).map((m) => 1 + (m % 3));
    const meaning: Meaning = {
      initial,
      origin: 0,
      endTime: τ,
      steps: 1,
      method: MIDPOINT,
      splitting: 'lie',
      sigma,
      paths: 1,
      seed,
    };
    const end = plus(repeated(plainStep(MIDPOINT, τ, WAVE), modes), plainKicks(meaning, 0)[0].after);
    const problem = {
      length: initial.length,
      modes,
      dt: τ,
      endTime: τ,
      initial: toSeries(initial),
      noise: { sigma },
      seed,
    };
    const simulation: Comparison = {
      name: `N = ${modes}`,
      async found() {
        const { final, h1NormSquared, history } = await commands.simulate(problem, { threads: 1 });
        return { final, norm: h1NormSquared.mean, slope: history.leastSlope.mean[0] };
      },
      right: { final: toSeries(end), norm: plainNormSquared(end), slope: lowestPoint(dx(WAVE)).value },
    };

    // The period is beyond 710, where eˣ overflows.
    const [long, labels] = [repeated(WAVE, 5 * 257), 257 * 256];
    const pressure: Comparison = {
      name: `${labels} labels`,
      found: () =>
        solver
          .labelPressure(labels)(labelsOf(long, labels))
          .P.filter((_, j) => j >= labels - 256),
      right: valuesOnGrid(lambda(H(WAVE)), 256),
    };
    return {
      inputs: {
        'N for the drift': `${sizes.length} sizes up to ${LIMITS.modes}`,
        'N for simulate': modes,
        labels,
      },
      measurements: [
        await agreement('the drift', drifts),
        await agreement('a noisy step of simulate', [simulation]),
        await agreement('the pressure along characteristics', [pressure]),
      ],
      controls: [
        nearMiss(
          'a period too long by one part in a billion',
          driftByConvolution({ ...WAVE, length: 7.3 * (1 + 1e-9) }).coefficients,
          F.coefficients,
        ),
      ],
    };
  },
});
