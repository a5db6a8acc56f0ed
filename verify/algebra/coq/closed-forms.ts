// Formulas with exp, log or quotients, as real functions of one coordinate. Coquelicot's Derive differentiates them.
import { isDerivative, type NodeOf, spelling, splitSymbol } from '#algebra';
import { applied, atom, lambda, type Term } from './term.js';
import { type Conventions, Translator } from './translator.js';

export class ClosedFormTranslator extends Translator {
  constructor(
    conventions: Conventions,
    private readonly coordinate: 'x' | 't',
  ) {
    super(conventions);
    this.variables.set(coordinate, 'R');
  }

  /** In time, q_xt is the derivative of q_x, which is a function of its own. */
  protected override symbol(name: string): Term {
    const { stem, subscripts } = splitSymbol(name);
    if (!isDerivative(subscripts) || !subscripts.includes(this.coordinate)) return super.symbol(name);
    const rest = subscripts.join('').replace(this.coordinate, '');
    return this.derivative(this.symbol(rest ? `${stem}_${rest}` : stem));
  }

  protected override free(name: string): Term {
    if (name === this.coordinate || this.isConstant(name)) return super.free(name);
    return applied(this.declared(name, 'R -> R').code, [atom(this.coordinate)]);
  }

  protected override abbreviated(name: string, value: Term): Term {
    if (!value.code.split(/[ ()]/).includes(this.coordinate)) return super.abbreviated(name, value);
    super.abbreviated(name, lambda(this.coordinate, value));
    return applied(name, [atom(this.coordinate)]);
  }

  protected override call(node: NodeOf<'call'>): Term {
    const [f, variable, point] = node.parts;
    if (node.name === `d${this.coordinate}`) return this.derivative(this.term(f));
    if (node.name !== 'at' || spelling(variable) !== this.coordinate) return super.call(node);
    return applied(this.asFunction(this.term(f)).code, [this.term(point)]);
  }

  private derivative(term: Term): Term {
    return applied('Derive', [this.asFunction(term), atom(this.coordinate)]);
  }

  /** "z t" as a function of t is z. */
  private asFunction(term: Term): Term {
    const [name, ...rest] = term.code.split(' ');
    return rest.join() === this.coordinate && name !== '-' ? atom(name) : lambda(this.coordinate, term);
  }
}
