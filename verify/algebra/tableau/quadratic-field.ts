import type { Fraction } from 'mathjs';
import { range } from '#arrays';
import { mathjs } from '#mathjs';
import { type NumberSystem, OutsideNumberSystem } from './entries.js';

/** rational + surd · √radicand */
export interface Quadratic {
  readonly rational: Fraction;
  readonly surd: Fraction;
}

/** Beyond any tableau's needs, and low enough that an entry stays cheap. */
const HIGHEST_POWER = 16;
const MOST_DIGITS = 400;

/** The rational numbers with one square root, which is the first irrational one that it is asked for. */
export class QuadraticField implements NumberSystem<Quadratic> {
  private radicand: Fraction = mathjs().fraction(0);

  get name(): string {
    return this.radicand.equals(0) ? 'ℚ' : `ℚ(√${this.radicand.toFraction()})`;
  }

  ratio(numerator: bigint, denominator: bigint): Quadratic {
    const math = mathjs();
    return { rational: math.fraction(numerator).div(denominator), surd: math.fraction(0) };
  }

  plus(x: Quadratic, y: Quadratic): Quadratic {
    return { rational: x.rational.add(y.rational), surd: x.surd.add(y.surd) };
  }

  minus(x: Quadratic, y: Quadratic): Quadratic {
    return { rational: x.rational.sub(y.rational), surd: x.surd.sub(y.surd) };
  }

  times(x: Quadratic, y: Quadratic): Quadratic {
    return {
      rational: x.rational.mul(y.rational).add(x.surd.mul(y.surd).mul(this.radicand)),
      surd: x.rational.mul(y.surd).add(x.surd.mul(y.rational)),
    };
  }

  over(x: Quadratic, y: Quadratic): Quadratic {
    const norm = this.norm(y);
    return this.times(x, { rational: y.rational.div(norm), surd: y.surd.neg().div(norm) });
  }

  /** That of the larger part. The norm says which that is. */
  sign(x: Quadratic): number {
    return (this.norm(x).compare(0) > 0 ? x.rational : x.surd).compare(0);
  }

  toNumber(x: Quadratic): number {
    return x.rational.valueOf() + x.surd.valueOf() * Math.sqrt(this.radicand.valueOf());
  }

  apply(name: string, [x, exponent]: readonly Quadratic[]): Quadratic {
    if (name === 'sqrt') return this.squareRoot(x);
    if (name !== 'pow' || !exponent.surd.equals(0)) throw new OutsideNumberSystem(name);
    const { s: sign, n: above, d: below } = exponent.rational;
    const digits = x.rational.toFraction().length + x.surd.toFraction().length;
    if (below > 2n || above > HIGHEST_POWER || digits > MOST_DIGITS) throw new OutsideNumberSystem('a power');
    const base = below === 2n ? this.squareRoot(x) : x;
    return range(Number(above)).reduce(
      (power) => (sign < 0 ? this.over(power, base) : this.times(power, base)),
      this.ratio(1n, 1n),
    );
  }

  private norm({ rational, surd }: Quadratic): Fraction {
    return rational.mul(rational).sub(surd.mul(surd).mul(this.radicand));
  }

  private squareRoot({ rational, surd }: Quadratic): Quadratic {
    if (!surd.equals(0) || rational.compare(0) < 0) throw new OutsideNumberSystem('a nested root');
    const zero = mathjs().fraction(0);
    const root = rationalRoot(rational);
    if (root) return { rational: root, surd: zero };
    if (this.radicand.equals(0)) this.radicand = rational;
    const multiple = rationalRoot(rational.div(this.radicand));
    if (!multiple) throw new OutsideNumberSystem('a second square root');
    return { rational: zero, surd: multiple };
  }
}

/** √(n/d) = √(nd)/d, if that is rational. */
function rationalRoot({ n, d }: Fraction): Fraction | undefined {
  const square = n * d;
  let root = square;
  while (root * root > square) root = (root + square / root) / 2n;
  return root * root === square ? mathjs().fraction(root).div(d) : undefined;
}
