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

export function refuseAmbiguity(tree: MathNode, text: string): void {
  const written = new Set(
    [...text.matchAll(NUMBER_AND_FACTOR)].map(([, sign, number, gap, next]) =>
      [sign, Number(number), next, gap !== ''].join(),
    ),
  );
  const isWritten: IsWritten = (sign, number, factor, gap) =>
    written.has([sign, valueOf(number), /^[\p{L}\d]+|\(/u.exec(shown(factor))?.[0], gap].join());

  tree.traverse((node) => {
    if (!mathjs().isOperatorNode(node)) return;
    const readings = node.implicit
      ? (afterFraction(node, isWritten) ?? afterPower(node, isWritten))
      : (inDenominator(node, isWritten) ?? negatedComparison(node) ?? tower(node));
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

/** not x < 1 negates the comparison in Python, and x alone in MATLAB. */
function negatedComparison({ op, args: [left, right] }: OperatorNode): string[] | undefined {
  if (!/^(?:[<>]=?|[=!]=)$/.test(op) || !mathjs().isOperatorNode(left) || left.op !== 'not') return undefined;
  const [a, b] = [left.args[0], right].map(shown);
  return [`not (${a} ${op} ${b})`, `(not ${a}) ${op} ${b}`];
}

/** a.^b.^c is MATLAB's, which raises from the left. Everyone else starts from the right. */
function tower({ op, args: [base, exponent] }: OperatorNode): string[] | undefined {
  if (op !== '.^' || !mathjs().isOperatorNode(exponent) || !exponent.op.endsWith('^')) return undefined;
  const [a, b, c] = [base, ...exponent.args].map(shown);
  return [`(${a}^${b})^${c}`, `${a}^(${b}^${c})`];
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
