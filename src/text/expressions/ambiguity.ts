// An ambiguous expression is refused, and the message spells out both meanings. The usual cause is a product without a
// sign: is pi/2 sin(x) half of π sin x, or π over 2 sin x?
import type { MathNode, OperatorNode as AnyOperator, OperatorNodeFn, OperatorNodeOp } from 'mathjs';
import { InputError } from '#errors';
import { mathjs } from '#mathjs';

type OperatorNode = AnyOperator<OperatorNodeOp, OperatorNodeFn>;

/** A number after / or ^, the gap after it, and the name or bracket that follows. */
const NUMBER_AND_FACTOR =
  /([/^]) *[+-]? *((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?!\d|e[+-]?\d)(\s*)(?=(\p{L}[\p{L}\d]*|\())/giu;

/** Whether the text has, after this sign, this number and then this factor, with a gap between them or with none. */
type IsWritten = (sign: '/' | '^', number: MathNode, factor: MathNode, gap: boolean) => boolean;

/** Where a "%" may be per cent as well as a remainder. 5%, 5%*x and x % 2 are clear. */
const PER_CENT: readonly RegExp[] = [
  /\d% +[\p{L}\d(]/u, // 2*5% x
  /\d *% *[+-]/, // 5% + x
  /(?:^|[-+(,]) *[\d.]+(?:%[\p{L}(]| +%.*(?<!\p{L})x)/u, // 5%x and 5 % sin(x)
  /[\p{L}\d)] *[+-] *[\d.]+ *% *(?:[),]|$)/u, // x + 5%, which a calculator takes for 1.05 x
  /(?:[^\d. ] *|[*/^] *[\d.]+ +)% *(?:\.?[*/]|[),:?<>=]|$)/, // sin(x) %, where MATLAB starts a comment
];

export function refusePerCent(text: string): void {
  if (!text.includes('%') || !PER_CENT.some((pattern) => pattern.test(text))) return;
  throw new InputError(
    'Its "%" can be read in two ways. Write 5/100 for five per cent, or mod(a, b) for a remainder.',
  );
}

export function refuseAmbiguity(tree: MathNode, text: string, hasRemainderOfR: boolean): void {
  const hasGapAfterNot = /not +\(/.test(text);
  const isMatlab = /\.\^|\D\.[*/]/.test(text);
  const written = new Set(
    [...text.matchAll(NUMBER_AND_FACTOR)].map(([, sign, number, gap, next]) =>
      [sign, Number(number), next, gap !== ''].join(),
    ),
  );
  const isWritten: IsWritten = (sign, number, factor, gap) =>
    written.has([sign, valueOf(number), /^[\p{L}\d]+|\(/u.exec(shown(factor))?.[0], gap].join());

  const readingsOf = (node: OperatorNode): string[] | undefined => {
    if (node.implicit) return afterFraction(node, isWritten) ?? afterPower(node, isWritten);
    if (node.op.endsWith('^')) return isMatlab ? tower(node) : undefined;
    if (node.op === 'mod') return hasRemainderOfR ? remainderOfProduct(node) : undefined;
    return inDenominator(node, isWritten) ?? barBesideAnd(node);
  };

  tree.traverse((node) => {
    const readings =
      negation(node, hasGapAfterNot) ??
      mixedChain(node) ??
      (mathjs().isOperatorNode(node) ? readingsOf(node) : undefined);
    if (readings) throw new InputError(`It can be read in two ways. Write ${readings.join(' or ')}.`);
  });
}

/** a/b c is ambiguous, unless b c is a number joined to a constant, as in x/2pi. */
function inDenominator({ op, args }: OperatorNode, isWritten: IsWritten): string[] | undefined {
  if (op !== '/' && op !== './') return undefined;
  const [first, ...others] = factorsOf(args[1]);
  if (others.length === 0) return undefined;
  const isConstant = isName(baseOf(others[0])) && !mentionsX(others[0]);
  const isJoined = isWritten('/', first, others[0], false) && !isWritten('/', first, others[0], true);
  if (others.length === 1 && isConstant && isJoined) return undefined;
  const [above, rest] = [shown(args[0]), others.map(shown).join('*')];
  const whole = `${above}/(${shown(first)}*${rest})`;
  if (others.length === 1 || !isConstant || !isJoined) return [`${above}/${shown(first)}*${rest}`, whole];
  return [`${above}/(${shown(first)}*${shown(others[0])})*${others.slice(1).map(shown).join('*')}`, whole];
}

/** 1/2x is x/2, but 1/2pi is as often meant for 1/(2π) as for π/2. */
function afterFraction({ args: [left, factor] }: OperatorNode, isWritten: IsWritten): string[] | undefined {
  const fraction = factorsOf(left).at(-1) as MathNode;
  if (!mathjs().isOperatorNode(fraction) || fraction.op !== '/' || mentionsX(factor)) return undefined;
  if (!isWritten('/', fraction.args[1], factor, false)) return undefined;
  const [above, below, rest] = [...fraction.args, factor].map(shown);
  return [`${above}/${below}*${rest}`, `${above}/(${below}*${rest})`];
}

/** e^-2x, which the parser takes for e⁻² times x. */
function afterPower({ args: [left, factor] }: OperatorNode, isWritten: IsWritten): string[] | undefined {
  const power = unsigned(factorsOf(left).at(-1) as MathNode);
  if (!mathjs().isOperatorNode(power) || !power.op.endsWith('^')) return undefined;
  const [base, exponent, rest] = [...power.args, factor].map(shown);
  const isExponential = base === 'e' || (valueOf(power.args[0]) !== undefined && base !== '10');
  const isUnclear =
    valueOf(power.args[1]) === undefined
      ? isName(unsigned(power.args[1])) && isName(baseOf(factor)) && !mentionsX(power.args[1])
      : isWritten('^', power.args[1], factor, false);
  if (!isExponential || shown(baseOf(factor)) === 'e' || !isUnclear) return undefined;
  return [`${base}^(${exponent}*${rest})`, `${base}^${exponent}*${rest}`];
}

/** In not x - 1 < 0, Python negates the comparison, and MATLAB x alone. not(x > 1)*2, with no gap, is a call. */
function negation(node: MathNode, hasGap: boolean): string[] | undefined {
  const { op = '<', args, params = args } = node as { op?: string; args?: MathNode[]; params?: MathNode[] };
  const [first, second] = mathjs().isFunctionNode(node) ? [] : (params ?? []);
  if (!second || !mathjs().isOperatorNode(first) || first.op !== 'not' || /^(?:and|or|[&|])$/.test(op))
    return undefined;
  if (mathjs().isParenthesisNode(first.args[0]) && !hasGap && !/[<>=]/.test(op)) return undefined;
  const [negated, rest] = [shown(first.args[0]), shown(node).slice(shown(first).length)];
  return [`not (${negated}${rest})`, `(not ${negated})${rest}`];
}

/** 0 < x <= 1 is two conditions to anyone. In x > 0 == y, MATLAB compares y with the truth of x > 0, and Python with 0. */
function mixedChain(node: MathNode): string[] | undefined {
  if (!mathjs().isRelationalNode(node)) return undefined;
  const senses = new Set(node.conditionals.map((name) => name.replace(/Eq$/, '')));
  return senses.size > 1 || senses.has('unequal')
    ? ['its comparisons with "and" between them', 'with brackets']
    : undefined;
}

/** MATLAB raises a.^b.^c and a.^-b.^c from the left. Everyone else starts from the right. */
function tower({ args: [base, exponent] }: OperatorNode): string[] | undefined {
  const power = unsigned(exponent);
  if (!mathjs().isOperatorNode(power) || !power.op.endsWith('^')) return undefined;
  const sign = shown(exponent).slice(0, -shown(power).length);
  const [a, b, c] = [base, ...power.args].map(shown);
  return [`(${a}^${sign}${b})^${c}`, `${a}^(${sign}${b}^${c})`];
}

/** R takes the remainder in a*b %% c before the product, and every other language after it. */
function remainderOfProduct({ args: [left, divisor] }: OperatorNode): string[] | undefined {
  if (!mathjs().isOperatorNode(left) || !/[*/]/.test(left.op)) return undefined;
  const [a, b, c] = [...left.args, divisor].map(shown);
  return [`${a}${left.op}mod(${b}, ${c})`, `mod(${shown(left)}, ${c})`];
}

/** In a | b && c, MATLAB joins a and b first, and R joins b and c. */
function barBesideAnd({ op, args }: OperatorNode): string[] | undefined {
  const isBar = (side: MathNode): boolean => mathjs().isOperatorNode(side) && side.op === '|';
  return op === 'and' && args.some(isBar) ? ['it as (a | b) && c', 'as a | (b && c)'] : undefined;
}

function factorsOf(node: MathNode): MathNode[] {
  return mathjs().isOperatorNode(node) && node.implicit ? node.args.flatMap(factorsOf) : [node];
}

function baseOf(node: MathNode): MathNode {
  return mathjs().isOperatorNode(node) && node.op.endsWith('^') ? node.args[0] : node;
}

function unsigned(node: MathNode): MathNode {
  return mathjs().isOperatorNode(node) && node.fn.startsWith('unary') ? unsigned(node.args[0]) : node;
}

/** Without its sign. */
function valueOf(node: MathNode): unknown {
  const bare = unsigned(node);
  return mathjs().isConstantNode(bare) ? bare.value : undefined;
}

function isName(node: MathNode): boolean {
  return node.type === 'SymbolNode';
}

function mentionsX(node: MathNode): boolean {
  return node.filter((part) => mathjs().isSymbolNode(part) && part.name === 'x').length > 0;
}

function shown(node: MathNode): string {
  return node.toString({ parenthesis: 'keep' }).replace(/ (\.?[*/^]) /g, '$1');
}
