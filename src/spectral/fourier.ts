import FFT from 'fft.js';

/** X_k = Σⱼ xⱼ e^{−2πijk/n}, on complex numbers stored as (re, im) pairs. Input and output must differ. */
export type FourierTransform = (input: Float64Array, output: Float64Array) => void;

export function powerOfTwoAtLeast(size: number): number {
  let power = 2;
  while (power < size) power *= 2;
  return power;
}

const PLANS_KEPT = 32;
const plans = new Map<number, FourierTransform>();

/** The transform of any size n ≥ 1. It allocates nothing when applied. */
export function fourierTransform(size: number): FourierTransform {
  let plan = plans.get(size);
  if (!plan) {
    if (plans.size >= PLANS_KEPT) plans.clear();
    plan = size === powerOfTwoAtLeast(size) ? powerOfTwoTransform(size) : chirpTransform(size);
    plans.set(size, plan);
  }
  return plan;
}

function powerOfTwoTransform(size: number): FourierTransform {
  const fft = new FFT(size);
  return (input, output) => fft.transform(output, input);
}

/** fft.js knows only powers of two. Bluestein's 2jk = j² + k² − (k − j)² turns any other size into a convolution. */
function chirpTransform(size: number): FourierTransform {
  const padded = powerOfTwoAtLeast(2 * size - 1);
  const transform = powerOfTwoTransform(padded);
  const chirp = new Float64Array(2 * size);
  const [signal, spectrum, filter] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  for (let j = 0; j < size; j++) {
    // Reducing j² first keeps the angle accurate for large sizes.
    const angle = (Math.PI * ((j * j) % (2 * size))) / size;
    chirp.set([Math.cos(angle), -Math.sin(angle)], 2 * j);
    for (const index of [j, (padded - j) % padded]) {
      signal.set([Math.cos(angle) / padded, Math.sin(angle) / padded], 2 * index);
    }
  }
  transform(signal, filter);

  return (input, output) => {
    multiply(input, chirp, signal.fill(0));
    transform(signal, spectrum);
    multiply(spectrum, filter, spectrum);
    // The inverse transform is the forward one between two conjugations.
    transform(conjugate(spectrum), signal);
    multiply(conjugate(signal), chirp, output);
  };
}

/** out = x · y, over the length of `y`. */
function multiply(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let j = 0; j < y.length; j += 2) {
    const real = x[j] * y[j] - x[j + 1] * y[j + 1];
    out[j + 1] = x[j] * y[j + 1] + x[j + 1] * y[j];
    out[j] = real;
  }
}

function conjugate(x: Float64Array): Float64Array {
  for (let j = 1; j < x.length; j += 2) x[j] = -x[j];
  return x;
}
