import { greatest, least, range } from '#arrays';
import { paperSigma } from '#galerkin';
import { atMost, between, type FindingEvidence, overCases } from '#harness';
import {
  comparisonBlowUp,
  defineCheck,
  generatedState,
  PAPER_LENGTH,
  periodicPulse,
  PULSE_STEEPEST,
  riccatiConstant,
  sharpEmbeddingSquared,
  stateCases,
  supremum,
} from '#paper';
import { embeddingConstant } from '#spec/findings/embedding-constant';
import { halvedRiccatiConstant } from '#spec/findings/halved-riccati-constant';
import { dx, type Field, fromSeries, h1, lambda, plus, valueAt, wavenumber } from '#spectral';

const N = 2048;
const holds = atMost(1, 'the inequality itself');
const attained = between(
  0,
  1,
  'the modes above N would add between ∫ from N + 1 and ∫ from N of 2 dk / (L(1 + μ²k²)): 0 and 1 on this scale',
);

/** Λ applied to N modes of the point mass at 0: the Green kernel, with or without its mean. */
function greenKernel(length: number, zeroMean: boolean): Field {
  return lambda(fromSeries(length, { mean: zeroMean ? 0 : 1 / length, cos: range(N).map(() => 2 / length) }));
}

/** What the kernel lacks of C₀², on a scale on which the modes left out account for 0 to 1. */
function shortfall(length: number, zeroMean: boolean, C0Squared: number): number {
  const G = greenKernel(length, zeroMean);
  const tailFrom = (k: number): number => Math.atan(1 / wavenumber(G, k)) / Math.PI;
  return (C0Squared - valueAt(G, 0) ** 2 / h1(G, G) - tailFrom(N + 1)) / (tailFrom(N) - tailFrom(N + 1));
}

function findings(): FindingEvidence[] {
  const pulse = periodicPulse(128);
  const y0 = valueAt(dx(pulse), PULSE_STEEPEST);
  const [general, zeroMean] = [false, true].map((kind) => sharpEmbeddingSquared(PAPER_LENGTH, kind));
  const T0 = (C0Squared: number, ε: number): number =>
    comparisonBlowUp(y0, riccatiConstant(pulse, paperSigma(PAPER_LENGTH, ε), 1.6, C0Squared));
  const byAmplitude = (which: string, C0Squared: number, amplitudes: number[]): Record<string, number> =>
    Object.fromEntries(amplitudes.map((ε) => [`T₀ for T = 1.6 and ε = ${ε}, ${which}`, T0(C0Squared, ε)]));
  return [
    {
      finding: embeddingConstant,
      evidence: {
        'the sharp C₀² on H¹ at L = 2π': general,
        'the sharp C₀² for mean zero': zeroMean,
        '|u₀|² of the pulse': h1(pulse, pulse),
        'y₀ of the pulse': y0,
        ...byAmplitude('with the constant of H¹', general, [0]),
        ...byAmplitude('with the constant for mean zero', zeroMean, [0.01, 0.1, 0.5, 1]),
      },
    },
    {
      finding: halvedRiccatiConstant,
      evidence: {
        ...byAmplitude("with the paper's C₂", zeroMean, [0, 1]),
        ...byAmplitude('with half of it', zeroMean / 2, [0, 1]),
      },
    },
  ];
}

export default defineCheck({
  title: 'The sharp embedding constant',
  kind: 'round-off',
  claim: String.raw`$\|u\|_{L^\infty}^2 \le C_0^2\|u\|_{H^1}^2$ with $C_0^2 = \tfrac12\coth\tfrac L2$, less $1/L$ if $u$ has mean zero. The Green kernel attains it, so no smaller constant will do.`,
  run({ seed, sized, problem }) {
    const cases = { arbitrary: stateCases(sized(24, 100)), count: sized(30, 300), seed };
    const ratio = (u: Field, zeroMean: boolean): number =>
      supremum(u) ** 2 / (sharpEmbeddingSquared(u.length, zeroMean) * h1(u, u));
    const lengths = [0.1, 1, PAPER_LENGTH, 80, 2000, ...(problem ? [problem.initial.length] : [])];
    const shortfalls = lengths.flatMap((L) =>
      [true, false].map((zeroMean) => shortfall(L, zeroMean, sharpEmbeddingSquared(L, zeroMean))),
    );
    const sharp = sharpEmbeddingSquared(PAPER_LENGTH, true);
    return {
      inputs: { L: '0.1 to 2000', 'modes of the kernel': N },
      measurements: [
        ...overCases(cases, holds, (recipe) => {
          const u = generatedState(recipe);
          return {
            'max u² / (C₀² |u|²), mean zero': ratio(u, true),
            'the same with a mean': ratio(plus(u, fromSeries(u.length, { mean: recipe.amplitude })), false),
          };
        }),
        ...[least, greatest].map((extreme) => ({
          quantity: `C₀² − G(0)²/|G|² for the cut kernel G, on the scale of its tail: the ${extreme === least ? 'least' : 'greatest'}`,
          value: extreme(shortfalls),
          bound: attained,
          samples: shortfalls.length,
        })),
      ],
      controls: [
        {
          wrong: 'the constant for mean zero on a field with a mean',
          value: ratio(greenKernel(PAPER_LENGTH, false), true),
          bound: holds,
        },
        ...[1 - 1e-6, 1 + 1e-6].map((factor) => ({
          wrong: `${factor} times C₀²`,
          value: shortfall(PAPER_LENGTH, true, factor * sharp),
          bound: attained,
        })),
      ],
      findings: findings(),
    };
  },
});
