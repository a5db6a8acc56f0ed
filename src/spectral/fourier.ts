import FFT from 'fft.js';

/** X_k = Σⱼ xⱼ e^{−2πijk/n}, on complex numbers stored as (re, im) pairs. If n is a power of two, input and output must differ. */
export type FourierTransform = (input: Float64Array, output: Float64Array) => void;

export function powerOfTwoAtLeast(size: number): number {
  let power = 2;
  while (power < size) power *= 2;
  return power;
}

const PLANS_KEPT = 32;
/** Larger sizes come only from reading initial data, and their plans would hold on to as much as 150 MB. */
const LARGEST_KEPT = 2 ** 19;
const plans = new Map<number, FourierTransform>();

/** The transform of any size n ≥ 1. It allocates nothing when applied. */
export function fourierTransform(size: number): FourierTransform {
  let plan = plans.get(size);
  if (!plan) {
    if (plans.size >= PLANS_KEPT) plans.clear();
    plan = size === powerOfTwoAtLeast(size) ? powerOfTwoTransform(size) : chirpTransform(size);
    if (size <= LARGEST_KEPT) plans.set(size, plan);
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
  const [signal, spectrum, filter] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  const kept = size <= LARGEST_KEPT ? chirpIn(new Float64Array(2 * size)) : undefined;
  // A plan that is used once makes its chirp anew, at moments when `spectrum` is free.
  const chirp = (): Float64Array => kept ?? chirpIn(spectrum.subarray(0, 2 * size));
  chirp().forEach((value, part) => {
    for (const index of [part >> 1, (padded - (part >> 1)) % padded])
      signal[2 * index + (part % 2)] = (part % 2 === 0 ? value : -value) / padded;
  });
  transform(signal, filter);

  return (input, output) => {
    multiply(input, chirp(), signal.fill(0));
    transform(signal, spectrum);
    multiply(spectrum, filter, spectrum);
    // The inverse transform is the forward one between two conjugations.
    transform(conjugate(spectrum), signal);
    multiply(conjugate(signal), chirp(), output);
  };
}

/** Fills the array with e^{−πij²/n}. */
function chirpIn(chirp: Float64Array): Float64Array {
  const size = chirp.length / 2;
  for (let j = 0; j < size; j++) {
    // Reducing j² first keeps the angle accurate for large sizes.
    const angle = (Math.PI * ((j * j) % (2 * size))) / size;
    chirp[2 * j] = Math.cos(angle);
    chirp[2 * j + 1] = -Math.sin(angle);
  }
  return chirp;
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
