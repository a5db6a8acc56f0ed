import fc from 'fast-check';
import { greatest, range } from '#arrays';
import { type Backend, BACKENDS, openStep, RandomStream, stateOf, type Tableau, tableauOf } from '#galerkin';
import { controlOverCases, overCases, type Residuals } from '#harness';
import { generatedState } from '#paper/cases/generated-states';
import { afterSteps, relativeError } from '#paper/measures/residuals';
import { stageDefects } from '#paper/steps/stage-defects';
import { stepFor } from '#paper/steps/step-sizes';
import { defineOwnCheck } from '#self/context';
import { fromSeries, plus } from '#spectral';
import { LIMITS } from '#text/limits';

interface TableauCase {
  readonly stages: number;
  /** The share of the entries that are not zero. */
  readonly filled: number;
  readonly key: number;
}

const MODES = 12;

function generatedTableau({ stages, filled, key }: TableauCase): Tableau {
  const stream = new RandomStream('tableau', key);
  const entry = (): number => (stream.uniform() < filled ? (3 * stream.uniform() - 1) / stages : 0);
  return tableauOf({
    name: 'generated',
    a: range(stages).map(() => range(stages).map(entry)),
    b: range(stages).map(entry),
  });
}

/** The last step is too long for fixed-point iteration. Before each step, a new stepper is restored from the saved old one. */
function defects(backend: Backend, recipe: TableauCase, tolerance?: number): Residuals {
  const tableau = generatedTableau(recipe);
  const wave = generatedState({ modes: MODES, length: 9, decay: 2, amplitude: 0.05, key: recipe.key });
  const U = plus(wave, fromSeries(9, { mean: 1 }));
  const [stepper, heir] = [0, 1].map(() => backend.stepper(U, tableau, tolerance));
  stepper.start(U);
  const all = [0.2, 0.2, 0.2, -0.3, 1].map((contraction): Residuals => {
    const τ = stepFor(tableau, U, contraction);
    heir.restore(stepper.save());
    heir.step(τ);
    const step = openStep(stepper, τ);
    return {
      ...stageDefects('generated tableaux', { ...step, tableau }),
      'a restored stepper against the saved one': relativeError(stateOf(heir), step.end),
    };
  });
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, greatest(all.map((one) => one[name]))]));
}

export default defineOwnCheck({
  title: 'Any pattern of zeros in a tableau is solved',
  kind: 'round-off',
  claim: String.raw`For tableaux of up to 32 stages with zeros and negative entries anywhere, both back ends solve the stage equations (3.9) and form $\bar U$, also after saving and restoring.`,
  run({ solver, backendName, seed, sized }) {
    const arbitrary = fc.record<TableauCase>({
      stages: fc.integer({ min: 1, max: 6 }),
      filled: fc.constantFrom(0.3, 0.15, 0.5, 0.8),
      key: fc.nat(1e6),
    });
    const examples = [
      { stages: sized(9, LIMITS.stages), filled: 0.05, key: seed },
      { stages: 7, filled: 0.3, key: 0 },
    ];
    const cases = { arbitrary: fc.noBias(arbitrary), count: sized(4, 40), seed, examples };
    const other = BACKENDS[backendName === 'simd' ? 'reference' : 'simd'];
    const bound = afterSteps(1, MODES);
    return {
      inputs: {
        stages: `1 to 7, and ${examples[0].stages}`,
        'entries that are not zero': '5% to 80%',
        N: MODES,
      },
      measurements: overCases(cases, bound, (recipe) => {
        const [one, two] = [solver.backend, other].map((backend) => defects(backend, recipe));
        return Object.fromEntries(Object.keys(one).map((name) => [name, Math.max(one[name], two[name])]));
      }),
      controls: [
        controlOverCases('stages solved to 1e-8', cases, bound, (recipe) => defects(other, recipe, 1e-8)),
      ],
    };
  },
});
