import { range, total } from '#arrays';
import { combination, type Field, minus } from '#spectral';
import { type Recipe, requestOf } from './recipe.js';
import { type Advance, type Request, startOf } from './request.js';
import { slack } from './tolerance.js';

/** The difference quotients at τ, 2τ, 3τ and 4τ with these weights give the value of their cubic at 0. */
const WEIGHTS = [4, -6, 4, -1];
const STRIDE = 0.004;

/** What the cubic leaves is 24 STRIDE⁴ times a fifth-order coefficient of the method, for which this allows 4. */
export const TRUNCATION = 4 * 24 * STRIDE ** 4;

export interface MeasuredDrift {
  readonly U: Field;
  /** The limit of (Ū − U)/τ as τ → 0. It does not depend on the tableau. */
  readonly F: Field;
  /** What the stage tolerance may have added to a coefficient of F. */
  readonly uncertainty: number;
}

export function shortStep(recipe: Recipe): Request {
  return requestOf({ ...recipe, stride: STRIDE, steps: 1, noiseModes: 0 });
}

export async function measuredDrift(advance: Advance, recipe: Recipe): Promise<MeasuredDrift> {
  const request = shortStep(recipe);
  const U = startOf(request);
  const changes: Field[] = [];
  for (const j of range(WEIGHTS.length))
    changes.push(minus(await advance({ ...request, dt: (j + 1) * request.dt }), U));
  const weights = WEIGHTS.map((weight, j) => weight / ((j + 1) * request.dt));
  return { U, F: combination(weights, changes), uncertainty: slack(request) * total(weights.map(Math.abs)) };
}
