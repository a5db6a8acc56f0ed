import { total } from '#arrays';
import { RandomStream } from '#galerkin';
import { diagnosed, ifAnswered } from '#gate/diagnosis/hypotheses';
import { defineSchemeCheck, needOwnNoise } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { type Evidence, furthestOut, LOOKS } from '#gate/scheme/own-noise/evidence';
import {
  betweenSeeds,
  overallMeans,
  pooledProducts,
  repeatedReplies,
  singleMeans,
  withinReplies,
} from '#gate/scheme/own-noise/independence';
import { enlarged, requestFor, type Sample } from '#gate/scheme/own-noise/sample';
import { gapFromNormal, largestDraw } from '#gate/scheme/own-noise/shape';
import { ALL_MODES, EACH_MODE, isInDoubt, PARTS_AND_BANDS, strengths } from '#gate/scheme/own-noise/strength';
import { recipesOf, seedOf } from '#gate/scheme/recipe';
import { type Control, isWithin, type Measurement } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { formatNumber } from '#text/format';

/** With the number of seeds in the quick profile. The first is the main sample, which grows while a mode is in doubt. */
const EXPERIMENTS = [
  { modes: 32, noiseModes: 32, length: 5, dt: 0.01, steps: 1, seeds: 1000 },
  { modes: 129, noiseModes: 140, length: 40, dt: 0.2, steps: 1, seeds: 80 },
  { modes: 7, noiseModes: 4, length: PAPER_LENGTH, dt: 0.003, steps: 1, seeds: 100 },
  { modes: 21, noiseModes: 21, length: 11.3, dt: 0.05, steps: 2, seeds: 200 },
  { modes: 8, noiseModes: 12, length: 1, dt: 0.001, steps: 5, seeds: 100 },
  { modes: 16, noiseModes: 16, length: 40, dt: 0.002, steps: 200, seeds: 4 },
];

const isOneStep = ({ experiment }: Sample): boolean => experiment.steps === 1;

const STRENGTH = 'the strength of the noise';

/** The most basic test comes first, since a fault that one test shows also upsets those after it. */
function testsOf(samples: readonly Sample[]): Record<string, () => Evidence[]> {
  const single = samples.filter(isOneStep);
  const summed = samples.filter((sample) => !isOneStep(sample));
  const large = samples.filter(({ draws }) => draws.length >= 50);
  return {
    'the share of seeds that repeat a reply': () => [repeatedReplies(samples[0])],
    'the mean of the draws': () => overallMeans(large),
    [STRENGTH]: () => strengths(single, ALL_MODES),
    'the strength in the worst mode': () => strengths(single, EACH_MODE),
    'the strength in the worst band or part': () => strengths(single, PARTS_AND_BANDS),
    'the mean of the worst draw': () => singleMeans(large),
    'the correlation between two draws of a step': () => withinReplies(large),
    'the mean product of neighbouring draws': () => pooledProducts(large),
    'the strength of the sum over several steps': () =>
      strengths(summed, (modes) => [...ALL_MODES(modes), ...EACH_MODE(modes)]),
    'the correlation between neighbouring seeds': () => betweenSeeds(large),
    'the gap from the normal distribution': () => [gapFromNormal(samples[0])],
    'the largest draw': () => [largestDraw(samples[0])],
  };
}

/** The strength that a test sees 19 times in 20: its bound, and 1.65 standard errors more. */
function sensitivity({ bound, samples }: Evidence): string {
  return `${formatNumber(100 * (bound.atMost - 1 + 1.65 / Math.sqrt(2 * samples)), 2)}%`;
}

function controlsLike(sample: Sample, seed: number): Control[] {
  const stream = new RandomStream('control', seed);
  const normal = sample.draws.map((draw) => draw.slice());
  for (const draw of normal) stream.fillNormal(draw, 1);
  const control = (wrong: string, test: (sample: Sample) => Evidence[], draws: Float64Array[]): Control => {
    const { value, bound } = furthestOut(test({ ...sample, draws }));
    return { wrong, value, bound };
  };
  const changed = (change: (draw: Float64Array, j: number, n: number) => number): Float64Array[] =>
    normal.map((draw, n) => draw.map((_, j) => change(draw, j, n)));
  return [
    control(
      'noise too strong by 3%',
      (one) => strengths([one], ALL_MODES),
      changed((draw, j) => 1.03 * draw[j]),
    ),
    control(
      'one draw for cosine and sine',
      (one) => withinReplies([one]),
      changed((draw, j) => draw[j & ~1]),
    ),
    control(
      'seeds that shift one stream',
      (one) => betweenSeeds([one]),
      changed((_, j, n) => normal[(n + j) % normal.length][0]),
    ),
    control(
      'uniform draws',
      (one) => [gapFromNormal(one)],
      changed(() => Math.sqrt(12) * (stream.uniform() - 0.5)),
    ),
    control(
      'draws cut off at three standard deviations',
      (one) => [largestDraw(one)],
      changed((draw, j) => Math.max(-3, Math.min(3, draw[j]))),
    ),
  ];
}

export default defineSchemeCheck({
  title: "The solver's own increments are independent normals",
  kind: 'statistical',
  claim: String.raw`Given a seed, the solver draws increments that are normal with mean zero and variance $\tau$, and
    independent between modes, between cosine and sine, between steps and between seeds.`,
  async run({ advance, ownNoise, seed, sized }) {
    needOwnNoise(ownNoise);
    const scale = sized(1, 4);
    const samples: Sample[] = [];
    for (const [index, { seeds, ...outline }] of EXPERIMENTS.entries()) {
      const experiment = { ...outline, firstSeed: seedOf({ key: seed }) + 1e5 * index };
      samples.push(await enlarged(advance, { experiment, draws: [] }, scale * seeds));
    }
    const firstLook = samples[0];
    for (let look = 1; look < sized(2, LOOKS) && isInDoubt(samples[0]); look++) {
      samples[0] = await enlarged(advance, samples[0], firstLook.draws.length);
    }

    const [overall, inOneMode] = [ALL_MODES, EACH_MODE].map((grouping) =>
      sensitivity(strengths(samples.filter(isOneStep), grouping)[0]),
    );
    const detects = `a strength that is off by ${overall} overall, or by ${inOneMode} in one of the first 32 modes`;
    const measurements: Measurement[] = [];
    for (const [quantity, test] of Object.entries(testsOf(samples))) {
      const { cause, sample, ...measured } = furthestOut(test());
      const misses = !isWithin(measured.value, measured.bound);
      const [recipe] = recipesOf(seed, [{ ...sample.experiment, stride: 0.1 }]);
      const measurement = { quantity, ...measured, ...((misses || quantity === STRENGTH) && { detects }) };
      // The draws are in hand, so their own cause stands even if the solver breaks down now.
      const hypotheses = [() => ifAnswered(commonFault(advance, recipe)), cause];
      measurements.push(await diagnosed(measurement, requestFor(sample.experiment), hypotheses));
      // The tests that follow would only repeat it.
      if (misses) break;
    }
    return {
      inputs: { N: '7 to 129', steps: '1 to 200', seeds: total(samples.map(({ draws }) => draws.length)) },
      measurements,
      controls: controlsLike(firstLook, seed),
    };
  },
});
