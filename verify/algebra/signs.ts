// Whether a side condition follows from what is assumed. A condition that is true may go unshown; a false one is never shown.
import type { SideCondition } from './audit.js';
import { Polynomial } from './polynomial.js';
import { solve } from './rules.js';
import { variable, type Variable } from './variable.js';

/** The signs that follow from some polynomials being positive. */
export class Signs {
  /** Each positive polynomial that is linear in a variable takes the place of that variable. */
  private readonly replacements = new Map<string, Polynomial>();
  private readonly margins = new Set<string>();

  constructor(private readonly positives: readonly Polynomial[]) {
    positives.forEach((positive, k) => {
      const margin = variable(`margin ${k}`, { kind: 'constant' });
      const f = this.replaced(positive).minus(Polynomial.of(margin));
      if (f.variables().some(({ source }) => 'argument' in source)) return;
      const free = f.variables().filter(({ name }) => name !== margin.name && !this.margins.has(name));
      const rule = free.map((unknown) => solve(f, unknown)).find((solved) => solved);
      if (!rule) return;
      this.replacements.set(rule.unknown.name, rule.value);
      this.margins.add(margin.name);
    });
  }

  meets({ needs, of }: SideCondition): boolean {
    const sign = this.signOf(of);
    return needs === 'positive' ? sign === 1 : sign !== 0;
  }

  /** 1 or −1, and 0 where it cannot be told. */
  private signOf(f: Polynomial): number {
    const multiple = this.positives.map((positive) => f.ratioTo(positive)).find((ratio) => ratio);
    if (multiple) return Number(multiple.s);
    const signs = this.replaced(f).terms.map(({ coefficient, factors }) =>
      factors.reduce((sign, factor) => sign * this.signOfVariable(factor), Number(coefficient.s)),
    );
    return new Set(signs).size === 1 ? signs[0] : 0;
  }

  private signOfVariable({ name, source }: Variable): number {
    if (source.kind !== 'function') return this.margins.has(name) ? 1 : 0;
    if (source.operator === 'reciprocal') return this.signOf(source.argument);
    return source.operator === 'exp' ? 1 : 0;
  }

  private replaced(f: Polynomial): Polynomial {
    return f.substitute((v) => {
      const replacement = this.replacements.get(v.name);
      return replacement ? this.replaced(replacement) : Polynomial.of(v);
    });
  }
}
