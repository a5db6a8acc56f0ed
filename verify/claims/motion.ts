// Time derivatives without time steps. With u_t = F + Σ G W_t, dt(f) is the derivative of f along that, and Itô's term.
import { type Node, tex, Typesetter } from '#algebra';
import {
  call,
  isZero,
  ONE,
  product,
  rebuilt,
  related,
  substituted,
  sum,
  symbol,
  term,
  ZERO,
} from '#algebra/language/build';
import { derivation, type Derivation } from '#algebra/language/derivation';
import { type Quantities, symbolsOf } from './quantities.js';
import type { Sense } from './source.js';

export interface Noise {
  readonly name: string;
  readonly sense: Sense;
  /** The symbol of the white noise. It stands for a number, and a claim has to hold whatever that is. */
  readonly white: string;
}

/** What an equation gives: the symbols for the parts of one time derivative, or of a second for a wave equation. */
export interface Rate {
  readonly of: string;
  readonly drift: string;
  /** One for each noise. */
  readonly kicks: readonly string[];
}

/** u_t for u, u_tt for u_t, and u_1t for u_1. */
export function rateName(name: string): string {
  return name.includes('_') ? `${name}t` : `${name}_t`;
}

export class Motion {
  /** The fields, and those time derivatives that are data too: u_t in a wave equation, and all where there is no equation. */
  readonly states: string[] = [];
  readonly rates: Rate[] = [];

  /** `orders` says for each field which time derivative is the first that is not data. */
  constructor(
    private readonly quantities: Quantities,
    orders: ReadonlyMap<string, number>,
    readonly noises: readonly Noise[],
  ) {
    for (const [field, order] of orders) {
      let of = field;
      for (let k = 1; k < order; k++, of = rateName(of)) this.states.push(of);
      this.states.push(of);
      const part = (letter: string, label: string): string => quantities.fresh(`${letter}^{${label}}`);
      const drift = noises.length === 0 ? rateName(of) : part('\\mathcal F', tex(of));
      const kicks = noises.map(({ name }) => part('\\mathcal G', `${tex(of)},${tex(name)}`));
      this.rates.push({ of, drift, kicks });
    }
  }

  /** The tree without dt, and without white noise under E. A RangeError says why there is none. */
  expanded(tree: Node): Node {
    return rebuilt(tree, (node, [f]) => {
      if (node.type !== 'call' || (node.name !== 'dt' && node.name !== 'E')) return undefined;
      const noise = this.noises.find(({ name }) => f.type === 'symbol' && f.name === name);
      if (noise && node.name === 'dt') return symbol(noise.white);
      return node.name === 'dt' ? this.dt(f) : this.mean(f);
    });
  }

  /** f as its part without noise, and its coefficient of each white noise. */
  split(f: Node): { plain: Node; coefficients: Node[] } {
    const coefficients = this.noises.map(({ white }) =>
      derivation((name) => (name === white ? ONE : ZERO))(f),
    );
    if (coefficients.some((coefficient) => this.isNoisy(coefficient)))
      throw new RangeError('It is not linear in the white noise, whose square has no meaning.');
    return { plain: substituted(f, new Map(this.noises.map(({ white }) => [white, ZERO]))), coefficients };
  }

  /** Stratonovich's g ∘ dW is Itô's g dW, and half the derivative of g along the noise, times dt. */
  itoDrift(f: Node): Node {
    const { plain, coefficients } = this.split(f);
    const corrections = coefficients.map((g, k) =>
      this.noises[k].sense === 'stratonovich' ? product(term(1 / 2), this.alongNoise(k)(g)) : ZERO,
    );
    return sum([plain, ...corrections]);
  }

  /** The derivative along the k-th noise. A mean does not feel it. */
  alongNoise(k: number): Derivation {
    return this.quantities.along(
      new Map(this.rates.map(({ of, kicks }) => [of, this.unlessZero(kicks[k])])).set(
        this.noises[k].name,
        ONE,
      ),
      () => ZERO,
    );
  }

  /** With noise, each time derivative in terms of the symbols for its parts. */
  inTex(): string[] {
    const typesetter = new Typesetter(this.quantities.notation);
    return (this.noises.length > 0 ? this.rates : []).map(({ of, drift, kicks }) => {
      const noisy = this.noises.map(({ white }, k) => product(symbol(kicks[k]), symbol(white)));
      return typesetter.node(related(symbol(rateName(of)), '=', sum([symbol(drift), ...noisy])));
    });
  }

  private mean(f: Node): Node {
    return call('E', this.itoDrift(f));
  }

  private dt(f: Node): Node {
    if (this.isNoisy(f)) throw new RangeError('White noise has no time derivative.');
    const drifts = new Map([
      ['t', ONE],
      ...this.states.map((name) => [name, symbol(rateName(name))] as const),
      ...this.rates.map(({ of, drift }) => [of, symbol(drift)] as const),
    ]);
    return sum([
      this.quantities.along(drifts, (g) => this.mean(this.dt(g)))(f),
      ...this.noises.map(({ sense }, k) =>
        sense === 'ito' ? product(term(1 / 2), this.secondDerivative(f, k)) : ZERO,
      ),
      ...this.noises.map(({ white }, k) => product(this.alongNoise(k)(f), symbol(white))),
    ]);
  }

  /** f″(G, G). The direction G is held fixed, so it goes under another name, whose derivative is zero. */
  private secondDerivative(f: Node, k: number): Node {
    const { quantities } = this;
    const rates = this.rates.flatMap(({ of, kicks }) => {
      if (isZero(this.unlessZero(kicks[k]))) return [];
      const fixed = quantities.fresh(quantities.notation[kicks[k]]);
      quantities.explicit.set(fixed, symbol(kicks[k]));
      return [[of, symbol(fixed)] as const, [fixed, ZERO] as const];
    });
    const along = quantities.along(new Map(rates).set(this.noises[k].name, ONE), () => ZERO);
    return along(along(f));
  }

  private unlessZero(name: string): Node {
    return isZero(this.quantities.explicit.get(name) ?? ONE) ? ZERO : symbol(name);
  }

  private isNoisy(f: Node): boolean {
    return symbolsOf(f).some((name) => this.noises.some(({ white }) => white === name));
  }
}
