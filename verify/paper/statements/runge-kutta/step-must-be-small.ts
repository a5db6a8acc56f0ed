import { greatest, range } from '#arrays';
import { applyDrift } from '#galerkin';
import { afterDerivatives, defineCheck, PAPER_LENGTH, relativeError } from '#paper';
import { noUniformStep } from '#spec/findings/no-uniform-step';
import { combination, type Field, fromSeries } from '#spectral';

/** The step and the greatest N of Figure 4.2. */
const τ = 0.0025;
const SIZES = [2, 16, 170];

const bound = afterDerivatives(1, greatest(SIZES));

const criticalAmplitude = (N: number): number => 4 / (3 * (N / 2) * τ);

/** a (sin Nx ± 0.01 sin mx), with N = 2m */
function twoStages(N: number, a: number): Field[] {
  return [0.01, -0.01].map((ε) =>
    fromSeries(PAPER_LENGTH, {
      sin: range(N).map((index) => a * (index + 1 === N ? 1 : index + 1 === N / 2 ? ε : 0)),
    }),
  );
}

export default defineCheck({
  title: 'The condition on τ cannot be dropped',
  kind: 'round-off',
  claim: String.raw`The midpoint stage $V$ belongs to the state $U = V - \tfrac12\tau F_N(V)$. For $N = 2m$ and $a = 4/(3m\tau)$, both of $$V = a\sin Nx \pm \epsilon\sin mx$$ belong to the same state, because $\sin mx$ is an eigenvector of $F_N'(a\sin Nx)$ with the eigenvalue $2/\tau$.`,
  run({ solver }) {
    const distanceOfStates = (N: number, a: number): number => {
      const [one, other] = twoStages(N, a).map((V) =>
        combination([1, -τ / 2], [V, applyDrift(solver.backend.drift(V), V)]),
      );
      return relativeError(one, other);
    };
    const distances = SIZES.map((N) => distanceOfStates(N, criticalAmplitude(N)));
    const N = greatest(SIZES);
    const [one, other] = twoStages(N, criticalAmplitude(N));

    return {
      inputs: { method: 'midpoint', N: SIZES.join(', '), τ, ε: '0.01 a' },
      measurements: [
        {
          quantity: 'relative distance between the two states',
          value: greatest(distances),
          bound,
          samples: SIZES.length,
        },
      ],
      controls: [
        { wrong: 'an amplitude 0.1% lower', value: distanceOfStates(N, 0.999 * criticalAmplitude(N)), bound },
      ],
      findings: [
        {
          finding: noUniformStep,
          evidence: {
            [`the amplitude a for N = ${N} and τ = ${τ}`]: criticalAmplitude(N),
            'relative distance between two stages there': relativeError(one, other),
            'relative distance between the states that they belong to': distances[SIZES.indexOf(N)],
          },
        },
      ],
    };
  },
});
