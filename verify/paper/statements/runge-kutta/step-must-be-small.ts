import { greatest, range } from '#arrays';
import { atLeast } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { afterDerivatives, relativeError } from '#paper/measures/residuals';
import { driftOf } from '#paper/steps/solver-drift';
import { noUniformStep } from '#spec/findings/major';
import { display, inline } from '#spec/formulas/index';
import { type Field, fromSeries, h1Norm } from '#spectral';

/** The step and the greatest N of Figure 4.2. */
const τ = 0.0025;
const SIZES = [2, 16, 170];

const bound = afterDerivatives(1, greatest(SIZES));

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
  claim: String.raw`Let $N$ be twice $m$, and let $V$ and $W$ be the two fields $a\sin Nx \pm \epsilon\sin mx$ with ${inline('criticalAmplitude')}. Both are midpoint stages of the same state: ${display('twoStages')} That is because $\sin mx$ is an eigenvector of $F_N'(a\sin Nx)$ with the eigenvalue $2/\tau$.`,
  run({ solver, formulas }) {
    const criticalAmplitude = (N: number): number => formulas.number('criticalAmplitude', { m: N / 2, τ });
    const distanceOfStates = (N: number, a: number, texts = formulas): number => {
      const [V, W] = twoStages(N, a);
      const drift = (U: Field): Field => driftOf(solver, U);
      return texts.excess('twoStages', { V, W, τ, 'F_N()': drift, 'compared by': h1Norm });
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
        {
          quantity: 'relative distance between the two stages',
          value: relativeError(one, other),
          bound: atLeast(0.005, 'they differ by 2ε in a mode of half the wavenumber, which is 0.01 in H¹'),
          samples: 1,
        },
      ],
      controls: [
        {
          wrong: 'an amplitude 0.1% lower',
          value: distanceOfStates(N, 0.999 * criticalAmplitude(N), formulas.with()),
          bound,
        },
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
