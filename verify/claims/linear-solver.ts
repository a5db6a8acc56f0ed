// Linear equations for fields, with variable coefficients: GMRES, after a division by the operator's leading coefficient
// and by its symbol at x = 0. What is left is near the identity.
import { pointwise } from '#algebra/numerical/amount';
import { Sampled } from '#algebra/numerical/sampled';
import { blocks, weightedDot } from '#arrays';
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
  const alone = (k: number, value: (j: number) => number): Sampled =>
    A(fieldsIn(flat([]).map((_, j) => (Math.floor(j / points) === k ? value(j % points) : 0))))[k];
  const evenings = b.map((_, k) => {
    const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
      alone(k, (j) => wave((2 * Math.PI * j * Math.floor(points / 4)) / points)),
    );
    return pointwise((p, q) => 1 / (Math.hypot(p, q) || 1), cos, sin) as Sampled;
  });
  const responses = b.map((_, k) =>
    Sampled.product(
      alone(k, (j) => Number(j === 0)),
      evenings[k],
    ),
  );
  const scaled = (f: readonly Sampled[]): Sampled[] =>
    f.map((one, k) => deconvolved(Sampled.product(one, evenings[k]), responses[k]));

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
  const [out, least] = [result.coefficients, 1e-14 * response.size];
  for (let k = 0; k <= f.modes; k++) {
    // The top mode of an even grid is a cosine, which odd derivatives lose. It takes the symbol of the mode below.
    const mode = 2 * k === points ? k - 1 : k;
    const scale = mode === 0 ? points : points / 2;
    const p = scale * c[2 * mode];
    const q = -scale * c[2 * mode + 1];
    if (p * p + q * q <= least * least) continue;
    const a = out[2 * k];
    const b = out[2 * k + 1];
    out[2 * k] = (p * a - q * b) / (p * p + q * q);
    out[2 * k + 1] = (p * b + q * a) / (p * p + q * q);
  }
  return Sampled.of(result, points);
}
