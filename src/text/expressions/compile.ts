// mathjs only parses. Its tree is turned into plain arithmetic here, so no expression ever runs inside mathjs.
import type * as MathJs from 'mathjs';
import { InputError } from '#errors';
import { didYouMean } from '../suggest.js';
import { quoted } from '../wording.js';
import { INSTEAD } from './advice.js';
import { CONSTANTS, FUNCTIONS, type Operation, OPERATORS } from './vocabulary.js';

export type Formula = (x: number) => number;

/** The symbols that an expression may use besides the constants. */
export type Symbols = ReadonlyMap<string, Formula>;

const REFUSED: Readonly<Record<string, string>> = {
  AssignmentNode: 'an assignment',
  FunctionAssignmentNode: 'a function definition',
  BlockNode: 'more than one statement',
  AccessorNode: 'a property or an index',
  ArrayNode: 'a matrix (square brackets)',
  RangeNode: 'a range',
  ObjectNode: 'an object (braces)',
};

/** What another language means by some functions and operators, by how they are written. */
export type Meanings = ReadonlyMap<string, Operation>;

export function formulaOf(node: MathJs.MathNode, symbols: Symbols, other?: Meanings): Formula {
  const inner = (child: MathJs.MathNode): Formula => formulaOf(child, symbols, other);
  switch (node.type) {
    case 'ConstantNode':
      return constant((node as MathJs.ConstantNode).value);
    case 'SymbolNode':
      return symbol((node as MathJs.SymbolNode).name, symbols);
    case 'ParenthesisNode':
      return inner((node as MathJs.ParenthesisNode).content);
    case 'OperatorNode': {
      const { fn, op, args } = node as MathJs.OperatorNode<MathJs.OperatorNodeOp, MathJs.OperatorNodeFn>;
      if (other?.has(op)) return applied(other.get(op) as Operation, args.map(inner));
      // NumPy's & and | join conditions. Elsewhere, as in 2|x - 1| + 1, a bar is no "or".
      const joins = /^[&|]$/.test(op) && args.every(isCondition);
      return operator(joins ? (op === '&' ? 'and' : 'or') : fn, args.map(inner), op);
    }
    case 'FunctionNode': {
      const { fn, args } = node as MathJs.FunctionNode;
      if (other?.has(fn.name)) return applied(other.get(fn.name) as Operation, args.map(inner));
      return fn.type === 'SymbolNode' ? call(fn.name, () => args.map(inner), symbols) : refuse(fn);
    }
    case 'RelationalNode': {
      const { conditionals, params } = node as MathJs.RelationalNode;
      const terms = params.map(inner);
      const tests = conditionals.map((name) => OPERATORS.get(name) as Operation);
      // Each term of a < b < c is computed once: twice would cost 2ⁿ when such chains are nested.
      return (x) => {
        const values = terms.map((term) => term(x));
        return tests.reduce((all, { apply }, i) => all * apply(values[i], values[i + 1]), 1);
      };
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as MathJs.ConditionalNode;
      return choice([condition, trueExpr, falseExpr].map(inner));
    }
    default:
      return refuse(node);
  }
}

/** Only the branch that is taken is evaluated. */
function choice(args: Formula[]): Formula {
  if (args.length !== 3) throw new InputError('A choice takes a condition and two values.');
  const [test, yes, no] = args;
  return (x) => {
    const holds = test(x);
    return Number.isNaN(holds) ? NaN : (holds === 0 ? no : yes)(x);
  };
}

function isCondition(node: MathJs.MathNode): boolean {
  if (node.type === 'ParenthesisNode') return isCondition((node as MathJs.ParenthesisNode).content);
  const { op = '' } = node as Partial<MathJs.OperatorNode>;
  return node.type === 'RelationalNode' || /^(?:[<>]=?|[=!]=|[&|]|and|or|not)$/.test(op);
}

function refuse(node: MathJs.MathNode): never {
  throw new InputError(
    `It holds ${REFUSED[node.type] ?? 'something else'}, and only mathematics is allowed.`,
  );
}

function constant(value: unknown): Formula {
  if (typeof value === 'number' && Number.isFinite(value)) return () => value;
  throw new InputError(`${quoted(String(value))} is not a finite number.`);
}

function symbol(name: string, symbols: Symbols): Formula {
  const formula = symbols.get(name) ?? (CONSTANTS.has(name) ? constant(CONSTANTS.get(name)) : undefined);
  if (formula) return formula;
  if (FUNCTIONS.has(name))
    throw new InputError(`The function ${name} needs brackets, as in ${name}(x) or ${name}(x)^2.`);
  const known = [...symbols.keys(), 'pi', 'e'];
  const factors = name.match(new RegExp(known.join('|'), 'g')) ?? [];
  const product = factors.join('') === name ? ` For a product, write ${factors.join('*')}.` : '';
  throw new InputError(`${quoted(name)} is not known. The symbols here are ${known.join(', ')}.${product}`);
}

function operator(name: string, args: Formula[], written: string = name): Formula {
  const operation = OPERATORS.get(name);
  if (!operation) throw new InputError(`The operator ${quoted(written)} is not allowed.`);
  return applied(operation, args);
}

function call(name: string, compileArguments: () => Formula[], symbols: Symbols): Formula {
  if (name === 'where' || name === 'ifelse') return choice(compileArguments());
  const operation = FUNCTIONS.get(name);
  if (!operation && !symbols.has(name) && !CONSTANTS.has(name)) {
    const advice = INSTEAD.has(name)
      ? ` Write ${INSTEAD.get(name)}.`
      : didYouMean(name, [...FUNCTIONS.keys()]);
    throw new InputError(`There is no function ${quoted(name)}.${advice}`);
  }
  const args = compileArguments();
  // To read x(1 - x)^2 as a product would square the x too, since the parser takes x(…) for a call.
  if (!operation) throw new InputError(`${name} is not a function. For a product, write ${name}*(…).`);
  if (name === 'heaviside' && args.length === 1) return applied(operation, [args[0], () => 1 / 2]);
  const takesMore = (name === 'min' || name === 'max') && args.length > 2;
  if (takesMore) return args.reduce((left, right) => applied(operation, [left, right]));
  if (args.length === operation.arity) return applied(operation, args);
  const wanted = operation.arity === 1 ? 'one argument' : 'two arguments';
  const advice = args.length === 2 && INSTEAD.has(name) ? ` Write ${INSTEAD.get(name)}.` : '';
  throw new InputError(`${name} takes ${wanted}, not ${args.length}.${advice}`);
}

function applied({ arity, apply }: Operation, [left, right]: Formula[]): Formula {
  return arity === 1 ? (x) => apply(left(x), 0) : (x) => apply(left(x), right(x));
}
