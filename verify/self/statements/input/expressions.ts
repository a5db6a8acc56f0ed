import { range, total } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { readerOf } from '#self/references/reading';

const { PI, E, exp, log, sin, cos, sqrt } = Math;
const [sh, ch] = [(exp(0.7) - exp(-0.7)) / 2, (exp(0.7) + exp(-0.7)) / 2];

/** Every function and operator of the manual, where a wrong sign, order or grouping would show. */
// prettier-ignore
const VALUES: Readonly<Record<string, number>> = {
  'pi': PI, 'π': PI, 'e': E, '2pi': 2 * PI, '1e-3': 0.001, '.5': 0.5, '-7/4': -1.75, '-3': -3, '1234567/7654321': 1234567 / 7654321,
  '7 - 2 - 1': 4, '12/3/2': 2, '1 + 2*3': 7, '-2^2': -4, '2^3^2': 512, '2^-1': 0.5, '(-2)^3': -8, '3**2': 9, '+4': 4,
  '2.5 .* 3': 7.5, '3 ./ 4': 0.75, '3 .^ 2': 9, '5 − 2': 3, '2 × 3 · 4': 24, '3(1 + 1)': 6, '2**3 + 3**2': 17,
  'sqrt(6.25)': 2.5, 'cbrt(-27)': -3, 'pow(2, 5)': 32, 'exp(-2)': 1 / E ** 2, 'expm1(2)': E ** 2 - 1,
  'log(e^3)': 3, 'ln(e^2)': 2, 'log1p(2)': log(3), 'log2(32)': 5, 'log10(1000)': 3,
  'abs(-2.5)': 2.5, 'sign(-0.3)': -1, 'sign(0)': 0, 'floor(-1.2)': -2, 'ceil(1.2)': 2, 'ceil(-1.7)': -1, 'round(-1.7)': -2, 'round(1.2)': 1,
  'mod(-1, 3)': 2, 'mod(7.5, 2)': 1.5, 'mod(1, -3)': -2, 'min(3, -2)': -2, 'min(3, 2, 1)': 1, 'max(-3, 2)': 2, 'max(1, 5, 2, 7)': 7, 'hypot(3, 4)': 5,
  'sin(pi/6)': 0.5, 'cos(pi/3)': 0.5, 'tan(-pi/3)': -sqrt(3), 'sec(pi/3)': 2, 'csc(-pi/6)': -2, 'cot(pi/6)': sqrt(3),
  'asin(0.5)': PI / 6, 'acos(-0.5)': (2 * PI) / 3, 'atan(-1)': -PI / 4, 'atan2(1, -1)': (3 * PI) / 4,
  'sinh(-0.7)': -sh, 'cosh(0.7)': ch, 'tanh(0.7)': sh / ch, 'sech(-0.7)': 1 / ch, 'csch(-0.7)': -1 / sh, 'coth(-0.7)': -ch / sh, 'sech(800)': 0,
  'asinh(-0.75)': -log(2), 'acosh(1.25)': log(2), 'atanh(0.6)': log(2),
  '(1 < 2) + 2*(2 < 2) + 4*(3 < 2)': 1, '(1 <= 2) + 2*(2 <= 2) + 4*(3 <= 2)': 3, '(1 == 2) + 2*(2 == 2) + 4*(3 == 2)': 2,
  '(1 > 2) + 2*(2 > 2) + 4*(3 > 2)': 4, '(1 >= 2) + 2*(2 >= 2) + 4*(3 >= 2)': 6, '(1 != 2) + 2*(2 != 2) + 4*(3 != 2)': 5,
  '(1 and 0) + 2*(-2 and 3)': 2, '(0 or -2) + 2*(0 or 0) + 4*(1 or 1)': 5, '(not 0) + 2*(not -3)': 1,
  '1 < 2 < 3': 1, '1 < 3 < 2': 0, '3 < 1 < 2': 0, '1 < 2 <= 2': 1, '-1 ? 5 : 6': 5, '0 ? log(-1) : 6': 6,
  '1.5d-3': 0.0015, '2D2': 200, '2πe': 2 * PI * E, '√(9)': 3, '3² + 2¹⁰': 1033, 'e/2pi': E / (2 * PI), 'sin^2(pi/6) + 1': 1.25, 'cos^3(2*(pi/6))*sin^2(pi/2)': 0.125,
  'arccos(0.5)': PI / 3, 'arcsinh(0.75)': log(2), 'arctan2(-1, 0)': -PI / 2, 'maximum(1, 2) + 4*pmin(1, 2)': 6, 'fabs(-2)*power(3, 2)': 18,
  'where(1 > 2, 3, 4)': 4, 'ifelse(1, 3, 4)': 3, 'heaviside(-2) + 2*heaviside(0) + 4*heaviside(3)': 5, 'heaviside(0, 0.25)': 0.25,
  '-7 %% 3': 2, '7 % 3': 1, '5%': 0.05, 'round(-1.5)': -2, 'round(1.5)': 2, '1_000': 1000,
  '(2 ≤ 2) + 2*(1 ≥ 2) + 4*(1 ≠ 2) + 8*(2 ~= 2)': 5, '(1 && 0) + 2*(1 || 0)': 2, '((1 < 2) & (3 < 2)) + 2*((1 < 2) | (3 < 2))': 2,
};

/** 1 + 2 Σ rᵏ cos kθ = (1 − r²)/(1 − 2r cos θ + r²), with θ = 2πx/L. */
function poissonKernel(
  r: number,
  length: number,
  origin: number,
  modes: number,
): { cos: number[]; sin: number[] } {
  const part = (f: (angle: number) => number): number[] =>
    range(modes).map((m) => 2 * r ** (m + 1) * f((-2 * PI * (m + 1) * origin) / length));
  return { cos: part(cos), sin: part(sin) };
}

/** Five modes of even pulses with the Fourier transform F, by Poisson's formula. Places are from the origin. */
function summedOverImages(
  F: (κ: number) => number,
  centres: readonly (readonly [place: number, weight: number])[],
  length: number,
): object {
  const mode = (k: number, f: (angle: number) => number): number => {
    const κ = (2 * PI * k) / length;
    return total(centres.map(([place, weight]) => (weight * F(κ) * f(κ * place)) / length));
  };
  const part = (f: (angle: number) => number): number[] => range(5).map((m) => 2 * mode(m + 1, f));
  return { mean: mode(0, cos), cos: part(cos), sin: part(sin) };
}

/** Two peakons e^−|x| of weights 1 and −0.4 at x = 2 and 3.5, on a period of 5 from −1. */
const PEAKS = [
  [2, 1],
  [3.5, -0.4],
] as const;
const peakonsAt = (x: number): number =>
  total(PEAKS.map(([place, weight]) => (weight * Math.cosh(Math.abs(x - place) - 2.5)) / Math.sinh(2.5)));

export default defineOwnCheck({
  title: 'An expression means what it says',
  kind: 'round-off',
  claim:
    'Every function and operator has its value, and a formula for the initial state gives its known Fourier series on any period and origin.',
  async run({ commands, sized }) {
    const read = readerOf(commands);
    const values = Object.entries(VALUES).map(([text, value]): Comparison => ({
      name: text,
      found: read({ modes: 1, dt: 1, initial: { mean: text } }),
      right: { mean: value },
    }));
    const kernel = { length: '5*pi/2', origin: '-1.3', modes: 40, dt: 1 };
    const expression = '0.64/(1.36 - 1.2*cos(2*pi*x/L))';
    const series = poissonKernel(0.6, 2.5 * PI, -1.3, 40);
    const short = { length: 5, origin: -1, modes: 5, dt: 1 };
    const peakons = [
      { position: 3.5 - 10, height: peakonsAt(3.5) },
      { position: '2', height: peakonsAt(2) },
    ];
    const formulas: Comparison[] = [
      {
        name: 'a wide pulse far from the period, summed over its images',
        found: read({ ...short, initial: { expression: 'sech(x - 13)', periodize: true } }),
        right: summedOverImages((κ) => PI / Math.cosh((PI * κ) / 2), [[14, 1]], 5),
      },
      {
        name: 'peakons out of order, one of them outside the period',
        found: read({ ...short, initial: { peakons } }),
        right: summedOverImages(
          (κ) => 2 / (1 + κ * κ),
          PEAKS.map(([place, weight]) => [place + 1, weight]),
          5,
        ),
      },
      {
        name: "Poisson's kernel",
        found: read({ ...kernel, initial: { expression } }),
        right: { length: 2.5 * PI, origin: -1.3, mean: 1, ...series },
      },
      {
        name: 'a small mean',
        found: read({ modes: 2, dt: 1, initial: { expression: 'sin(x) + 1e-9' } }),
        right: { mean: 1e-9, sin: [1, 0], warnings: [/mean/] },
      },
      {
        name: 'a jump, which each end shares',
        found: read({ origin: '-pi', modes: 3, dt: 1, initial: { expression: 'x/1000' } }),
        right: { mean: 0, cos: [0, 0, 0], sin: [-2e-3, -1e-3, -2e-3 / 3], warnings: { 0: /not periodic/ } },
      },
      {
        name: 'a corner off the grid',
        found: read({ modes: 2, dt: 1, initial: { expression: 'abs(sin(x - 1))/1000' } }),
        right: {
          mean: 2e-3 / PI,
          cos: [0, (-4e-3 / (3 * PI)) * cos(2)],
          sin: [0, (-4e-3 / (3 * PI)) * sin(2)],
        },
      },
      {
        name: 'a ripple that the first grid takes for a long wave',
        found: read({
          modes: 2,
          dt: 1,
          initial: { expression: '3 + sin(x) + cos(65537*x)/100', removeMean: true },
        }),
        right: { mean: 0, cos: [0, 0], sin: [1, 0] },
      },
    ];
    return {
      inputs: { values: values.length },
      measurements: [
        await agreement('values', values),
        await agreement('Fourier series', formulas.slice(0, sized(2, undefined))),
      ],
      controls: [nearMiss('an origin off by 1e-9', poissonKernel(0.6, 2.5 * PI, -1.3 + 1e-9, 40), series)],
    };
  },
});
