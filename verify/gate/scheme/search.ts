// The usual form of a check of the paper's scheme: search many cases for one that misses a bound, then shrink it.
import { greatest } from '#arrays';
import { type Bound, type Control, isWithin, type Measurement, type Outcome } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { diagnosed, type Hypothesis, ifAnswered } from '../diagnosis/hypotheses.js';
import { type Recipe, requestOf } from './recipe.js';
import type { Advance, Request } from './request.js';

/** Something to measure on any solver, for any recipe. */
export interface Probe {
  readonly quantity: string;
  readonly bound: Bound;
  readonly measure: (advance: Advance, recipe: Recipe) => Promise<number>;
  /** What may be wrong with a solver that misses the bound for this recipe. */
  readonly hypotheses: readonly Hypothesis<[advance: Advance, recipe: Recipe]>[];
  /** The request to save, if it is not the recipe's own. */
  readonly shownBy?: (recipe: Recipe) => Request;
}

/** A probe, the cases to try it on, and wrong solvers by their names. Each of those must miss the bound in some case. */
export type Search = readonly [
  probe: Probe,
  recipes: readonly Recipe[],
  controls: Readonly<Record<string, Advance>>,
  controlRecipes?: readonly Recipe[],
];

export async function searchOutcome(
  advance: Advance,
  inputs: Outcome['inputs'],
  ...searches: Search[]
): Promise<Outcome> {
  const measurements: Measurement[] = [];
  const controls: Control[] = [];
  for (const [probe, recipes, wrongSolvers, controlRecipes = recipes] of searches) {
    const { quantity, bound, measure, hypotheses, shownBy = requestOf } = probe;
    const { failing, ...found } = await worstOver(recipes, probe, advance);
    const measurement = { quantity, bound, ...found };
    if (failing) {
      const misses = async (recipe: Recipe): Promise<boolean> =>
        !isWithin(await measure(advance, recipe), bound);
      const smallest = (await ifAnswered(shrunk(failing, misses))) ?? failing;
      measurements.push(await diagnosed(measurement, shownBy(smallest), hypotheses, advance, smallest));
    } else measurements.push(measurement);
    for (const [wrong, solver] of Object.entries(wrongSolvers))
      controls.push({ wrong, bound, value: (await worstOver(controlRecipes, probe, solver)).value });
  }
  return { inputs, measurements, controls };
}

/** The greatest value over the recipes. The first one that misses the bound ends the search. */
async function worstOver(
  recipes: readonly Recipe[],
  { measure, bound }: Probe,
  advance: Advance,
): Promise<{ value: number; samples: number; failing?: Recipe }> {
  const values: number[] = [];
  for (const recipe of recipes) {
    const value = await measure(advance, recipe);
    values.push(value);
    if (!isWithin(value, bound)) return { value, samples: values.length, failing: recipe };
  }
  return { value: greatest(values), samples: values.length };
}

/** A simpler recipe that still misses the bound. */
async function shrunk(failing: Recipe, misses: (recipe: Recipe) => Promise<boolean>): Promise<Recipe> {
  let recipe = failing;
  for (const simpler of [
    { shape: undefined },
    { length: PAPER_LENGTH },
    { amplitude: 1 },
    { noiseModes: 0 },
  ]) {
    if (await misses({ ...recipe, ...simpler })) recipe = { ...recipe, ...simpler };
  }
  for (const count of ['steps', 'noiseModes', 'modes', 'noiseModes'] as const) {
    const before = recipe;
    recipe = { ...before, [count]: await leastThat((n) => misses({ ...before, [count]: n }), before[count]) };
  }
  return recipe;
}

/** A small n that has a property which `known` has: the first few are tried in turn, and the rest by bisection. */
async function leastThat(has: (n: number) => Promise<boolean>, known: number): Promise<number> {
  let [lacks, least] = [0, known];
  while (least - lacks > 1) {
    const n = lacks < 8 ? lacks + 1 : Math.floor((lacks + least) / 2);
    if (await has(n)) least = n;
    else lacks = n;
  }
  return least;
}
