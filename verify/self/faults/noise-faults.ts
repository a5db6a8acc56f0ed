import type { Increments, Splitting, SplittingName } from '#galerkin';
import { noiseFirst } from '#paper/controls/noise-steps';
import { type Space, wavenumber } from '#spectral';
import type { Fault } from './fault.js';

/** Multiplies σₘ by a factor. */
function gain(factor: (m: number, space: Space) => number): Fault['plant'] {
  return ({ noiseOperator }) => ({
    noiseOperator: (space, sigma) =>
      noiseOperator(
        space,
        sigma.map((σ, index) => σ * factor(index + 1, space)),
      ),
  });
}

/** Changes each step's increments after they are drawn. `change` is made anew for every path. */
function increments(change: () => Increments['next']): Fault['plant'] {
  return ({ brownianPath }) => ({
    brownianPath(seed, path) {
      const [right, spoil] = [brownianPath(seed, path), change()];
      return {
        ...right,
        next(dt, out) {
          right.next(dt, out);
          spoil(dt, out);
        },
      };
    },
  });
}

export function eachIncrement(
  change: (value: number, dt: number, j: number, all: Float64Array) => number,
): Fault['plant'] {
  return increments(() => (dt, out) => out.set(out.map((value, j) => change(value, dt, j, out))));
}

function splitting(name: SplittingName, wrong: Splitting): Fault['plant'] {
  return ({ splittings }) => ({ splittings: { ...splittings, [name]: wrong } });
}

export const NOISE_FAULTS: readonly Fault[] = [
  {
    name: 'missing-lambda',
    description: 'The noise is added without Λ.',
    plant: gain((m, space) => 1 + wavenumber(space, m) ** 2),
  },
  {
    name: 'noise-length-ignored',
    description: 'The noise has 1/√π for √(2/L).',
    plant: gain((_, { length }) => Math.sqrt(length / (2 * Math.PI))),
  },
  {
    name: 'noise-cut-at-50',
    description: 'Modes above 50 get no noise.',
    plant: gain((m) => Number(m <= 50)),
  },
  {
    name: 'noise-misses-top-mode',
    description: 'Mode N gets no noise.',
    plant: gain((m, { modes }) => Number(m < modes)),
  },
  {
    name: 'noise-scaled-by-dt',
    description: 'Increments have the size dt for √dt.',
    plant: eachIncrement((value, dt) => value * Math.sqrt(dt)),
  },
  {
    name: 'noise-too-strong',
    description: 'Increments are 3% too large.',
    plant: eachIncrement((value) => 1.03 * value),
  },
  {
    name: 'correlated-parts',
    description: 'The sine increment of a mode is its cosine increment.',
    plant: eachIncrement((_value, _dt, j, all) => all[j - (j % 2)]),
  },
  {
    name: 'coin-tosses',
    description: 'Increments are ±√dt.',
    plant: eachIncrement((value, dt) => Math.sign(value) * Math.sqrt(dt)),
  },
  {
    name: 'correlated-steps',
    description: 'A tenth of each increment is left over from the step before.',
    plant: increments(() => {
      let last: Float64Array | undefined;
      return (_dt, out) => {
        const before = last;
        if (before) out.set(out.map((value, j) => Math.sqrt(0.99) * value + 0.1 * before[j]));
        last = out.slice();
      };
    }),
  },
  {
    name: 'correlated-streams',
    description: 'Streams are keyed by seed + path, so that neighbouring seeds share paths.',
    plant: ({ brownianPath }) => ({ brownianPath: (seed, path) => brownianPath(seed + path, 0) }),
  },
  {
    name: 'fresh-coarse-increments',
    description: 'Coarse increments are drawn afresh, not summed from the fine ones.',
    plant: () => ({ summedFrom: (fine) => fine }),
  },
  {
    name: 'noise-first',
    description: 'The noise is added before the deterministic step.',
    plant: noiseFirst,
  },
  {
    name: 'strang-unequal-halves',
    description: "Strang's noise is split one to three, which keeps its variance.",
    plant: splitting('strang', (flows, dt) => {
      flows.stochastic(dt / 4);
      flows.deterministic(dt);
      flows.stochastic((3 * dt) / 4);
    }),
  },
  {
    name: 'strang-whole-halves',
    description: "Each half of Strang's noise has the variance of a whole step.",
    plant: splitting('strang', (flows, dt) => {
      flows.stochastic(dt);
      flows.deterministic(dt);
      flows.stochastic(dt);
    }),
  },
];
