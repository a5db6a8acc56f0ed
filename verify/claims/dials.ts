// Data as a list of real numbers, the dials, which can be drawn at random and turned by a search.
// A function is an amplitude times the sum of a mean, a few long waves and one peak.
import { range, total } from '#arrays';
import type { RandomStream } from '#galerkin/noise/random-stream';
import type { Datum } from '#spec/schemas/judged-claims';
import type { Series } from '#spectral';
import type { Equation } from './equation.js';

/** Five modes let a product of up to five derivatives be told from every other. */
export const LONG_WAVES = 5;

/** What a dial sets, and the standard deviation with which the boldest data draw it. */
const SPREADS = {
  mean: 2,
  amplitude: 2.5,
  parameter: 1.2,
  real: 1.2,
  wave: 1,
  peak: 1,
  shape: 1.2,
  length: 1.5,
  weight: 2.5,
};

export type DialKind = keyof typeof SPREADS;

/** These set a number of either sign, which is zero where the dial is. The others set a logarithm or a shape. */
export const SIGNED: readonly DialKind[] = ['mean', 'real', 'wave', 'peak'];

/** A logarithm is kept within these, so that nothing overflows on its account. */
const grown = (dial: number, limit: number = 18): number => Math.exp(Math.max(-limit, Math.min(limit, dial)));
const stretched = (dial: number): number => (grown(dial) - grown(-dial)) / 2;

export class Dials {
  readonly kinds: DialKind[] = [];
  /** Whether a peak is cut off smoothly. A sharp cut is closer to a kink, but its ripples would break m > 0. */
  protected keepsSigns = false;

  /** E needs several states, or E(f)² and E(f²) would agree. With `used`, the data have no other names. */
  constructor(
    readonly equation: Equation,
    readonly states: number,
    private readonly used?: ReadonlySet<string>,
  ) {
    this.built((kind) => {
      this.kinds.push(kind);
      return 0;
    }, LONG_WAVES);
  }

  /** With no more than LONG_WAVES modes there is no peak. */
  datum(dials: readonly number[], modes: number): Datum {
    let next = 0;
    return this.built(() => dials[next++], modes);
  }

  /** At a boldness near 0 all sizes are near 1 and the period near 2π. */
  drawn(stream: RandomStream, boldness: number): number[] {
    const normals = new Float64Array(2 * this.kinds.length);
    stream.fillNormal(normals, 1);
    return this.kinds.map((kind, k) =>
      SIGNED.includes(kind) ? SPREADS[kind] * normals[k] : SPREADS[kind] * boldness * normals[k],
    );
  }

  private built(dial: (kind: DialKind) => number, modes: number): Datum {
    const { length: fixed, parameters, noises, functions, motion } = this.equation;
    const length = fixed?.value ?? 2 * Math.PI * grown(dial('length'), 6);
    const each = <Value>(names: readonly string[], value: (name: string) => Value): Record<string, Value> =>
      Object.fromEntries(
        names.filter((name) => this.used?.has(name) ?? true).map((name) => [name, value(name)]),
      );
    const signed = (): number => stretched(dial('real'));
    const series = (): Series => seriesFrom(dial, length, modes, this.keepsSigns);
    return {
      length,
      parameters: each(
        parameters.map(({ name }) => name),
        (name) =>
          parameters.some((one) => one.name === name && one.isPositive) ? grown(dial('parameter')) : signed(),
      ),
      noise: each(
        noises.map(({ white }) => white),
        signed,
      ),
      functions: each(functions, series),
      states: range(this.states).map(() => ({
        weight: this.states > 1 ? grown(dial('weight')) : 1,
        fields: each(motion.states, series),
      })),
    };
  }
}

/**
 * The peak has the Fourier transform (1 + ℓ²(κ − κ₀)²/p)⁻ᵖ. With its five dials at zero it is the kernel of Λ, whose kink
 * many sharp estimates need. A larger p smooths it, a phase makes it lean, and κ₀ makes it a packet of short waves.
 */
function seriesFrom(
  dial: (kind: DialKind) => number,
  length: number,
  modes: number,
  keepsSigns: boolean,
): Series {
  const [amplitude, mean] = [grown(dial('amplitude')), stretched(dial('mean'))];
  const [cos, sin] = [0, 1].map(() =>
    range(modes).map((k) => (k < LONG_WAVES ? dial('wave') / (k + 1) ** 2 : 0)),
  );
  const [height, width, smoothness, phase, place, carrier] = [
    dial('peak'),
    ...range(5).map(() => dial('shape')),
  ];
  const [ℓ, p, μ] = [grown(width), grown(smoothness), (2 * Math.PI) / length];
  const transform = range(modes + 1).map(
    (k) => (keepsSigns ? jackson(k, modes) : 1) * (1 + (ℓ * μ * (k - 4 * carrier ** 2)) ** 2 / p) ** -p,
  );
  const scale = modes > LONG_WAVES ? height / (total(transform) - transform[0] / 2) || 0 : 0;
  const peak = (wave: (angle: number) => number, k: number): number =>
    scale * transform[k] * wave(k * place + phase);
  return {
    mean: amplitude * (mean + peak(Math.cos, 0) / 2),
    cos: cos.map((value, k) => amplitude * (value + peak(Math.cos, k + 1))),
    sin: sin.map((value, k) => amplitude * (value + peak(Math.sin, k + 1))),
  };
}

/** The Fourier coefficients of Jackson's kernel, which is not negative. */
function jackson(k: number, modes: number): number {
  const angle = Math.PI / (modes + 2);
  return ((modes + 2 - k) * Math.cos(k * angle) + Math.sin(k * angle) / Math.tan(angle)) / (modes + 2);
}
