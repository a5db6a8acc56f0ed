import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mathjs } from '#mathjs';
import { acceptedOrRefused, refusal } from '#test/input';
import { evaluateNumber, functionOfX } from '#text/expressions/expression';
import { FUNCTIONS } from '#text/expressions/vocabulary';

test.each([
  ['2*pi', 2 * Math.PI],
  ['2π', 2 * Math.PI],
  ['-7/24', -7 / 24],
  ['1/4 - sqrt(3)/6', 0.25 - Math.sqrt(3) / 6],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2**10', 1024],
  ['\u22121\u00a0× 3', -3],
  ['(1 + 1)(1 + 2)', 6],
  ['1e-3', 0.001],
  ['max(1, 5, 3) + min(2, +4)', 7],
  ['mod(-1, 4)', 3],
  ['-0', 0],
  ['-7 %% 3 + 1', 3],
  ['7 %% 2*5', 5],
  ['7%3', 1],
  ['5%', 0.05],
  ['5% * 8', 0.4],
  ['round(-1.5)', -2],
  ['round(3.5)', 4],
  ['1_000_000', 1e6],
  ['0x1F', 31],
  ['not(0)*3', 3],
])('%s is %d', (text, value) => {
  expect(evaluateNumber(text, 'here')).toBe(value);
});

test.each([
  ['0.5*sech(6*(x - pi/2))', Math.PI / 2, 0.5],
  ['2x + 3sin(x)', 0.5, 1 + 3 * Math.sin(0.5)],
  ['x.^2 ./ 2 .* L', 3, 45],
  ['1 < x <= 2 ? 1 : 0', 2, 1],
  ['1 < x <= 2 ? 1 : 0', 3, 0],
  ['x > 0 ? sqrt(x) : 0', -1, 0],
  ['(x >= 1 and x != 2) + (x == 0 or not x)', 1, 1],
])('%s at x = %d is %d', (text, x, value) => {
  expect(functionOfX(text, 10, 'here')(x)).toBeCloseTo(value, 14);
});

test.each([...FUNCTIONS].filter(([name]) => name !== 'ln' && name !== 'heaviside'))(
  '%s agrees with mathjs',
  (name, { arity }) => {
    const text = `${name}(${name === 'acosh' ? 1.7 : 0.7}${arity === 2 ? ', -2' : ''})`;
    expect(evaluateNumber(text, 'here')).toBeCloseTo(mathjs().evaluate(text), 14);
  },
);

test.each([
  ['a = 1', 'an assignment'],
  ['f(y) = y', 'a function definition'],
  ['1; 2', 'more than one statement'],
  ['import({}, {})', 'no function "import"'],
  ['evaluate("1")', 'no function "evaluate"'],
  ['constructor(1)', 'no function "constructor"'],
  ['pi.constructor', 'a property'],
  ['np.sin(1)', 'with no prefix'],
  ['1:1e9', 'a range'],
  ['[1, 2]', 'a matrix'],
  ['{a: 1}', 'an object'],
  ['"1"', 'not a finite number'],
  ['true', 'not a finite number'],
  ['NaN', 'not a finite number'],
  ['2 cm', '"cm" is not known'],
  ['2i', '"i" is not known'],
  ['x', '"x" is not known'],
  ['1e9!', 'operator "!"'],
  ['zeros(1e9)', 'no function "zeros"'],
  ['sqr(2)', 'Did you mean "sqrt"?'],
  ['sin', 'needs brackets'],
  ['sin(1, 2)', 'takes one argument'],
  ['min(1)', 'takes two arguments'],
  ['pi(2)', 'write pi*('],
  ['sqrt(-1)', 'not a finite real number'],
  ['sqrt(-1) < 1 ? 1 : 2', 'not a finite real number'],
  ['1/0', 'not a finite real number'],
  ['9^9^9^9', 'not a finite real number'],
  ['0,5', 'decimal mark is a point'],
  ['1 # + 2', '"#"'],
  ['round(-2.5)', 'rounds an exact half'],
  ['round(0.5)', 'rounds an exact half'],
  ['-1 % 3', 'opposite signs'],
  ['log(8, 2)', 'log(a)/log(b)'],
  ['sinc(1)', 'sin(a)/a'],
  ['rem(-1, 3)', 'sign(a)*mod(abs(a), abs(b))'],
  ['fix(1.5)', 'sign(a)*floor(abs(a))'],
  ['7 // 2', 'floor(a/b)'],
  ['7 %/% 2', 'floor(a/b)'],
  ['~(1 < 2)', 'write not ('],
  ['!(1 < 2)', 'write not ('],
  ['1 + 2im', 'Only real numbers'],
  ['2*pi % the period', 'does not start a comment'],
  ['2²^3', 'Syntax error'],
  ['(1', 'Parenthesis'],
  [' ', 'empty'],
])('%s is refused', (text, cause) => {
  const message = refusal(() => evaluateNumber(text, 'here'));
  expect(message).toMatch(/^here: /);
  expect(message).toContain(cause);
});

test('length, depth and the number of terms are limited', () => {
  const refused = (text: string) => refusal(() => evaluateNumber(text, 'here'));
  expect(refused('1+'.repeat(6000))).toContain('characters, and the limit is 10000');
  expect(refused(`${'('.repeat(65)}1${')'.repeat(65)}`)).toContain('brackets, and the limit is 64');
  expect(refused(`${'1+'.repeat(1100)}1`)).toContain('terms, and the limit is 2000');
  expect(refused(`${'-'.repeat(9999)}1`)).toMatch(/too deeply|terms/);
});

test('nested chains of comparisons do not take exponential time', () => {
  expect(evaluateNumber(`${'(0 < '.repeat(60)}1${' < 2)'.repeat(60)}`, 'here')).toBe(1);
});

test('a value that is not real, not finite or too large names x', () => {
  expect(refusal(() => functionOfX('sqrt(x)', 1, 'u')(-2))).toBe('u: "sqrt(x)" has no real value at x = -2.');
  expect(refusal(() => functionOfX('1/x', 1, 'u')(0))).toBe('u: "1/x" is infinite at x = 0.');
  expect(refusal(() => functionOfX('exp(x)', 1, 'u')(200))).toContain('exceeds the limit');
});

test('any run of tokens gives a finite number or a message', () => {
  const token = fc.constantFrom(
    ...'1 0.5 pi x sin max ( ) [ ] + - * / ^ % , . : ? ! = < " \' ; to in \n'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
      expect(Number.isFinite(acceptedOrRefused(() => evaluateNumber(tokens.join(' '), 'here')) ?? 0)).toBe(
        true,
      );
    }),
    { numRuns: 500 },
  );
});

const { PI, sin, cosh, exp, sqrt } = Math;

test.each([
  ['x/2pi', 0.7 / (2 * PI)],
  ['x/2π', 0.7 / (2 * PI)],
  ['x^2/2L^2', 0.49 / 200],
  ['1/2x', 0.35],
  ['1/2 pi', PI / 2],
  ['-1/2sin(x)', -sin(0.7) / 2],
  ['1/2(x - 1)', -0.15],
  ['x^2sin(x) + pi^2x + 10^-3x', 0.49 * sin(0.7) + PI * PI * 0.7 + 0.0007],
  ['e^x sin(x)', exp(0.7) * sin(0.7)],
  ['sin(2πx/L)', sin(0.14 * PI)],
  ['xπ', 0.7 * PI],
  ['1d-3 + 2.5D2x + .5d0', 175.501],
  ['3sech^2(x/2)', 3 / cosh(0.35) ** 2],
  ['sin²(cos^3 (x) + 1) x²', sin(Math.cos(0.7) ** 3 + 1) ** 2 * 0.49],
  ['1/sin^2(x)', 1 / sin(0.7) ** 2],
  ['2√(x)', 2 * sqrt(0.7)],
  ['where(x < 1, 2, sqrt(-1)) + ifelse(x ≥ 1, 10, 20)', 22],
  ['heaviside(x) + 2heaviside(-x) + 4heaviside(0) + 8heaviside(0, 1)', 11],
  ['(x > 0 && x < 1) + 2(x < 0 || x > 1) + 4(x ~= 1)', 5],
  ['((x > 0) & (x < 0.5)) + 2((x < 0) | (x > 0.5))', 2],
  ['maximum(arctan(x), 0) + power(fabs(-2), 3)', Math.atan(0.7) + 8],
])('%s is read as people mean it', (text, value) => {
  expect(functionOfX(text, 10, 'here')(0.7)).toBeCloseTo(value, 12);
});

test.each([
  ['1/sqrt(2) exp(sin(x))', 'Write 1/sqrt(2)*exp(sin(x)) or 1/(sqrt(2)*exp(sin(x))).'],
  ['1/sqrt(2pi) exp(-x^2/2)', 'Write 1/sqrt(2 pi)*exp(-x^2/2) or'],
  ['pi/2 sin(x)', 'Write pi/2*sin(x) or pi/(2*sin(x)).'],
  ['pi/2sin(x)', 'Write pi/2*sin(x) or'],
  ['sin(pi/2x)', 'Write pi/2*x or pi/(2*x).'],
  ['sin(2pi/L x)', 'Write 2 pi/L*x or'],
  ['x/2 pi', 'Write x/2*pi or x/(2*pi).'],
  ['x/2pi sin(x)', 'Write x/(2*pi)*sin(x) or x/(2*pi*sin(x)).'],
  ['x/(1 + x)(2 + x)', 'or x/((1 + x)*(2 + x)).'],
  ['1./2x', 'two ways'],
  ['1/2pi sin(x)', 'Write 1/2*pi or 1/(2*pi).'],
  ['1/2sqrt(3)', 'Write 1/2*sqrt(3) or 1/(2*sqrt(3)).'],
  ['3e^-2x', 'Write e^(-2*x) or e^-2*x.'],
  ['-e^2(x - 1)', 'Write e^(2*(x - 1)) or'],
  ['e^-2abs(x)', 'Write e^(-2*abs(x)) or'],
  ['x.^2.^3', 'Write (x^2)^3 or x^(2^3).'],
  ['(2 + cos(x)).^-2.^3', 'Write ((2 + cos(x))^-2)^3 or (2 + cos(x))^(-2^3).'],
  ['2^x.^2', 'Write (2^x)^2 or 2^(x^2).'],
  ['x.*e^-x^2', 'Write (e^-x)^2 or e^(-x^2).'],
  ['x > 0 == 1', 'with "and" between them'],
  ['not (x > 1) - 1', 'Write not ((x > 1) - 1) or'],
  ['2*x %% 3', 'Write 2*mod(x, 3) or mod(2*x, 3).'],
  ['not 0 < x < 1', 'Write not (0 < x < 1) or (not 0) < x < 1.'],
  ['not x - 1 < 0', 'Write not (x - 1) or (not x) - 1.'],
  ['x < 1 | x > 2 && x > 3', '(a | b) && c'],
  ...['sin(x) + 5% cos(2x)', '5%x', '5 % sin(x)', 'x*5% + 1', 'sin(x) + 5%', 'sin(x) %', 'x/2 %'].map(
    (text) => [text, 'per cent'],
  ),
  ['e^-pi x', 'Write e^(-pi*x) or'],
  ['not x < 1', 'Write not (x < 1) or (not x) < 1.'],
  ['2|x - 1| + 1', 'write abs(x - 1)'],
  ['sin^-1(x)', 'needs brackets'],
  ['sin^2(x)^3', 'needs brackets'],
  ['sin(2pix)', 'write pi*x'],
  ['np.where(x < np.pi, 1, 0)', '"where(x < pi, 1, 0)"'],
  ['where(x, 1)', 'a condition and two values'],
])('%s is refused with what to write', (text, advice) => {
  expect(refusal(() => functionOfX(text, 10, 'here'))).toContain(advice);
});
