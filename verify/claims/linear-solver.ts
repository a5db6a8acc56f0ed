// Linear equations for fields, with variable coefficients: GMRES, after a division by the operator's symbol at x = 0.
import { Sampled } from '#algebra/numerical/sampled';
import { blocks, greatest, weightedDot } from '#arrays';
import { Gmres } from '#galerkin/nonlinear-solver/gmres';
import { fieldOf } from '#spectral';

type Operator = (y: readonly Sampled[]) => Sampled[];

/** Round-off lets no cycle gain after this many. */
const MOST_CYCLES = 6;

/** The y with A y = b. It is NaN if the iteration leaves more than a millionth of b. */
export function solvedLinear(A: Operator, b: readonly Sampled[]): Sampled[] {
  const [{ length, points }] = b;
  const fieldsIn = (all: Float64Array): Sampled[] =>
    blocks(all, points).map((one) => Sampled.through(length, one));
  const flat = (
    fields: readonly Sampled[],
    all: Float64Array = new Float64Array(b.length * points),
  ): Float64Array => {
    fields.forEach(({ values }, k) => all.set(values, k * points));
    return all;
  };
  const responses = b.map((_, k) => A(fieldsIn(flat([]).fill(1, k * points, k * points + 1)))[k]);
  const scaled = (f: readonly Sampled[]): Sampled[] => f.map((one, k) => deconvolved(one, responses[k]));

  const weights = flat([]).fill(1);
  const norm = (f: Float64Array): number => Math.sqrt(weightedDot(weights, f, f));
  const [gmres, target, y] = [new Gmres(weights), flat(scaled(b)), flat([])];
  const operator = (f: Float64Array, out: Float64Array): void => void flat(scaled(A(fieldsIn(f))), out);
  let [residual, before] = [target, Infinity];
  for (let cycle = 0; cycle < MOST_CYCLES && norm(residual) < before / 10; cycle++) {
    before = norm(residual);
    if (before <= 1e-13 * norm(target)) break;
    gmres.addSolution(operator, residual, (2e-14 * norm(target)) / before, y);
    residual = flat(scaled(A(fieldsIn(y)))).map((value, j) => target[j] - value);
  }
  return fieldsIn(norm(residual) <= 1e-6 * norm(target) ? y : y.fill(NaN));
}

/** The g whose convolution with the response to a unit impulse is f. A mode that the response lacks is left alone. */
function deconvolved(f: Sampled, response: Sampled): Sampled {
  const [result, { coefficients: c, points }] = [fieldOf(f, f.coefficients), response];
  const [out, least] = [result.coefficients, 1e-14 * greatest(c.map(Math.abs))];
  for (let k = 0; k <= f.modes; k++) {
    // The top mode of an even grid is a cosine, which odd derivatives lose. It takes the symbol of the mode below.
    const mode = 2 * k === points ? k - 1 : k;
    const [p, q] = [c[2 * mode], -c[2 * mode + 1]].map((part) => (mode === 0 ? points : points / 2) * part);
    if (Math.hypot(p, q) <= points * least) continue;
    const [a, b] = [out[2 * k], out[2 * k + 1]];
    out[2 * k] = (p * a - q * b) / (p * p + q * q);
    out[2 * k + 1] = (p * b + q * a) / (p * p + q * q);
  }
  return Sampled.of(result, points);
}
