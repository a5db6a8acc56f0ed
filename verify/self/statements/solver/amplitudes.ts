import { BACKENDS, FiveFieldScheme, namedTableau, tangentStep } from '#galerkin';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { oneStep } from '#paper/steps/step-sizes';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { type Field, times, toSeries } from '#spectral';

/** Powers of two, which scale a double without rounding it. */
const FACTORS = [2 ** -120, 2 ** -40, 2 ** 30];

export default defineOwnCheck({
  title: 'Tiny and huge waves are solved as well as others',
  kind: 'round-off',
  claim: String.raw`If $u(t)$ solves the equation with the noise $\sigma$, then $\lambda u(\lambda t)$ solves it with $\lambda^{3/2}\sigma$. The steppers and the commands keep this symmetry for $\lambda$ from $10^{-36}$ to $10^9$, so none has an absolute tolerance.`,
  async run({ solver, commands, backendName, seed, sized }) {
    const [U, δU] = [0, 1].map((variant) =>
      generatedState({ modes: 10, length: 5, decay: 2, amplitude: 1, key: seed }, variant),
    );
    const tableau = namedTableau('gauss2');
    const back = (λ: number, u: Field): Float64Array => times(1 / λ, u).coefficients;

    const steps = (λ: number): unknown =>
      [solver.backend, BACKENDS[backendName === 'simd' ? 'reference' : 'simd']].flatMap((backend) =>
        [0.2, 2].map((stiffness) =>
          back(
            λ,
            oneStep({ ...solver, backend, tableau }, times(λ, U), stepOfStiffness(U, stiffness) / λ).end,
          ),
        ),
      );
    const structure = (λ: number): unknown => {
      const step = oneStep({ ...solver, tableau }, times(λ, U), stepOfStiffness(U, 0.2) / λ);
      return {
        tangent: back(λ, tangentStep(step, times(λ, δU), solver.linearisedDrift).end),
        fiveFields: back(
          λ,
          new FiveFieldScheme(U, tableau, step.dt, solver.system).step(solver.fiveFieldsOf(step.start))
            .end[0],
        ),
        characteristic: solver.characteristicStep(step, 1).end,
      };
    };
    const noisy = (λ: number): object => ({
      length: 5,
      modes: 6,
      dt: 0.05 / λ,
      noise: { sigma: [0.3 * λ ** 1.5, 0.2 * λ ** 1.5] },
    });
    const simulation = async (λ: number): Promise<unknown> => {
      const initial = toSeries(times(λ, U));
      const { history, unresolved } = await commands.simulate(
        { ...noisy(λ), initial, endTime: 0.2 / λ, paths: 2 },
        { threads: 1 },
      );
      return {
        norm: history.h1NormSquared.standardError?.map((value) => value / λ ** 2),
        slope: history.leastSlope.mean.map((value) => value / λ),
        tail: history.tailShare.mean,
        unresolved: unresolved?.paths,
      };
    };
    const breaking = async (λ: number): Promise<unknown> => {
      const initial = { mean: 0.1 * λ, sin: [0.9 * λ, 0.3 * λ] };
      const fates = [];
      for (const noise of [noisy(λ), { length: 5, modes: 6 }])
        fates.push(
          ...(
            await commands.findBreaking(
              { ...noise, initial, endTime: 2 / λ },
              { tolerance: 1e-3, threads: 1 },
            )
          ).paths,
        );
      return fates.map((fate) => fate.broke && [λ * fate.time, λ * fate.timeError]);
    };

    const scaled = async (
      outcome: (λ: number) => unknown,
      factors = sized([FACTORS[1]], FACTORS),
    ): Promise<Comparison[]> => {
      const right = await outcome(1);
      return factors.map((λ) => ({ name: `λ = ${λ.toExponential(0)}`, found: () => outcome(λ), right }));
    };
    const flushed = {
      ...U,
      coefficients: U.coefficients.map((value) => (Math.abs(value) < 0.02 ? 0 : value)),
    };
    return {
      inputs: { λ: FACTORS.map((λ) => λ.toExponential(0)).join(', '), method: tableau.name },
      measurements: [
        await agreement('short and long steps on both back ends', await scaled(steps)),
        await agreement(
          'the tangent, the five fields and the discrete characteristic',
          await scaled(structure, FACTORS),
        ),
        await agreement('simulate', await scaled(simulation)),
        await agreement('breaking', await scaled(breaking)),
      ],
      controls: [nearMiss('small coefficients taken for zero', flushed.coefficients, U.coefficients)],
    };
  },
});
