// Every kind of initial data, at any size and on any domain. None has a symmetry, which would let round-off break a tie.
import { range } from '#arrays';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { npyFile } from '../references/sample-files.js';
import type { Contents } from '../references/scratch-folder.js';

export interface Wave {
  readonly data: keyof typeof KINDS;
  readonly size: number;
  /** The length and the origin. Without them, the defaults. */
  readonly domain: readonly [number, number] | null;
  readonly mean: 'none' | 'kept' | 'removed';
}

interface Shape {
  readonly A: number;
  readonly L: number;
  readonly origin: number;
  readonly mean: number;
}

type Stated = Partial<ProblemDefinition> & { readonly files?: Contents };

const angle = ({ origin }: Shape): string => `(2*pi*(x - (${origin}))/L)`;
const formula = ({ A, mean }: Shape, shape: string): string => `${mean} + ${A}*(${shape})`;

function samples({ A, L, origin, mean }: Shape, intervals: number, count: number): number[][] {
  return range(count).map((j) => {
    const θ = (2 * Math.PI * j) / intervals;
    return [origin + (j * L) / intervals, mean + A * (Math.sin(θ + 0.4) + 0.23 * Math.cos(2 * θ - 0.3))];
  });
}

const KINDS = {
  'a series': ({ A, mean }) => ({
    initial: { mean, cos: [0.3 * A, 0, -0.04 * A], sin: [0.9 * A, 0.21 * A] },
  }),
  'a long series': ({ A, mean }) => ({
    initial: { mean, cos: [0.2 * A], sin: range(19).map((k) => 0.8 * A * (-0.37) ** k) },
  }),
  'a smooth expression': (shape) => ({
    initial: { expression: formula(shape, `sin(${angle(shape)} + 0.7)*exp(0.4*cos(${angle(shape)}))`) },
  }),
  'a periodized pulse': (shape) => ({
    initial: {
      expression: `${shape.A}*(1.7*exp(-0.6*(${angle(shape)} - 5)^2))`,
      periodize: true,
    },
  }),
  'an expression with kinks': (shape) => ({
    initial: {
      expression: formula(shape, `min(0.6, sin(${angle(shape)} - 1)) + 0.2*cos(2*${angle(shape)})`),
    },
  }),
  peakons: ({ A, L, origin }) => ({
    initial: {
      peakons: [
        { position: origin + 0.31 * L, height: 0.2 * A },
        { position: origin - 0.13 * L, height: -0.8 * A },
        { position: origin + 1.62 * L, height: 1.1 * A },
      ],
    },
  }),
  'samples with x': (shape) => ({
    initial: { file: 'in/u.csv' },
    origin: undefined,
    files: { 'in/u.csv': ['x,u', ...samples(shape, 21, 22)].join('\n') },
  }),
  'samples in single precision': (shape) => {
    const u = samples(shape, 24, 24).map(([, value]) => value);
    return { initial: { file: 'u.npy' }, files: { 'u.npy': npyFile('<f4', '24,', u) } };
  },
} satisfies Record<string, (shape: Shape) => Stated>;

/** Reading an expression takes longer than most runs, so these are not combined with every other choice. */
export const FORMULAS = ['an expression with kinks', 'a periodized pulse', 'a smooth expression'] as const;

export const WAVES = {
  data: ['a series', 'a long series', 'peakons', 'samples with x', 'samples in single precision'],
  size: [0.7, 3e-9, 2.3e4],
  domain: [null, [2.6, 40.3], [9.1, -3.7]],
  mean: ['none', 'kept', 'removed'],
} as const;

/** The keys of a problem file that state the wave, and the files that they name. */
export function stated({ data, size, domain, mean }: Wave): Stated {
  const [L, origin] = domain ?? [2 * Math.PI, 0];
  const keys: Stated = KINDS[data]({ A: size, L, origin, mean: mean === 'none' ? 0 : -0.27 * size });
  const initial = { ...keys.initial, ...(mean === 'removed' && { removeMean: true }) };
  return { ...(domain && { length: L, origin }), ...keys, initial };
}
