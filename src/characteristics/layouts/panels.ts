// Labels in panels: intervals of ξ on each of which y, U, a and b are polynomials. A kink stays at its label, so it
// stays between two panels. A panel is halved when its polynomials stop converging.
import { range, total } from '#arrays';
import { type Minimum, minimumAmong } from '#numerics/minimum';
import { type ChebyshevGrid, sumAt } from '#spectral/chebyshev';
import { pace } from '../label-steps.js';
import type { Labels } from '../labels.js';
import type { PressureRule } from '../pressure.js';
import type { LaidOut, Layout, Least } from './layout.js';
import { panelPressure } from './panel-pressure.js';

export interface PanelRule {
  readonly grid: ChebyshevGrid;
  readonly weights: Float64Array;
  /** The greatest relative size of the last coefficients of a and b. */
  readonly accuracy: number;
  /** The greatest extent of a panel in x, since the kernel e^−|x| has to be resolved too. */
  readonly extent: number;
}

/** The size of the last two coefficients: one alone vanishes on symmetric data. */
export function tailOf(grid: ChebyshevGrid, values: ArrayLike<number>, start: number = 0): number {
  const last = grid.size - 1;
  return (
    Math.abs(grid.coefficient(last, values, start)) + Math.abs(grid.coefficient(last - 1, values, start))
  );
}

export class Panels implements Layout {
  private readonly n: number;
  readonly quadrature = (): PressureRule => panelPressure(this.plan, this.n, this.rule.weights);

  /** The plan is the widths of the panels. */
  constructor(
    private readonly rule: PanelRule,
    readonly plan: Float64Array,
  ) {
    this.n = rule.grid.size;
  }

  mayHaveBroken({ a }: Labels): boolean {
    for (let p = 0; p < this.plan.length; p++) if (this.floorOf(a, p) <= 0) return true;
    return false;
  }

  leastA(labels: Labels): Least {
    const { value, place, panel } = this.least(labels.a, (p) => this.between(labels.a, p));
    const label = total(this.plan.subarray(0, panel)) + (this.plan[panel] * (1 + place)) / 2;
    return { value, label, position: this.between(labels.y, panel)(place) };
  }

  leastSlope({ a, b }: Labels): number {
    // The angle of (a, b) rises with b/a but has no spike, so the nodes show which dip is the deepest.
    const angles = b.map((value, k) => Math.atan2(value, a[k]));
    const { value } = this.least(angles, (p) => {
      const [A, B] = [this.between(a, p), this.between(b, p)];
      return (s) => Math.atan2(B(s), A(s));
    });
    return Math.tan(value);
  }

  refined(before: Labels, after: Labels): LaidOut | undefined {
    const scale = pace(after);
    const halved = new Set<number>();
    for (let p = 0; p < this.plan.length; p++) if (!this.resolves(after, p, scale)) halved.add(p);
    if (halved.size === 0) return undefined;

    const panels = range(this.plan.length);
    const inHalves = [-1, 1].flatMap((side) => this.rule.grid.nodes.map((s) => (s + side) / 2));
    const spread = (values: Float64Array): number[] =>
      panels.flatMap((p) =>
        halved.has(p)
          ? inHalves.map(this.between(values, p))
          : [...values.subarray(p * this.n, (p + 1) * this.n)],
      );
    const widths = panels.flatMap((p) =>
      halved.has(p) ? [this.plan[p] / 2, this.plan[p] / 2] : [this.plan[p]],
    );
    const { y, U, a, b } = before;
    return { plan: Float64Array.from(widths), values: Float64Array.from([y, U, a, b].flatMap(spread)) };
  }

  positionOf({ y }: Labels, ξ: number): number {
    let [p, left] = [0, ξ];
    while (p + 1 < this.plan.length && left > this.plan[p]) left -= this.plan[p++];
    return this.between(y, p)(Math.min(1, (2 * left) / this.plan[p] - 1));
  }

  outline({ y, U }: Labels): [number, number][] {
    return range(this.plan.length).flatMap((p) => {
      const [x, u] = [this.between(y, p), this.between(U, p)];
      return range(32).map((j): [number, number] => [x(j / 16 - 1), u(j / 16 - 1)]);
    });
  }

  /** (a, b) obeys a linear equation, so its error counts relative to its own size in the panel, however small. */
  private resolves({ y, a, b }: Labels, p: number, scale: number): boolean {
    const { grid, accuracy, extent } = this.rule;
    const first = p * this.n;
    let size = 0;
    for (let k = first; k < first + this.n; k++)
      size = Math.max(size, scale * Math.abs(a[k]), Math.abs(b[k]));
    const tail = Math.max(scale * tailOf(grid, a, first), tailOf(grid, b, first));
    return tail <= accuracy * size && y[first + this.n - 1] - y[first] <= extent;
  }

  /** The polynomial of one panel, on [−1, 1]. */
  private between(values: Float64Array, p: number): (s: number) => number {
    const c = this.rule.grid.polynomial(values, p * this.n);
    return (s) => sumAt(c, s);
  }

  /** A converged polynomial stays above this: between its nodes it moves by far less than across them all. */
  private floorOf(values: Float64Array, p: number): number {
    let low = Infinity;
    let high = -Infinity;
    for (let k = p * this.n; k < (p + 1) * this.n; k++) {
      low = Math.min(low, values[k]);
      high = Math.max(high, values[k]);
    }
    return low - (high - low) / 8;
  }

  private least(
    atNodes: Float64Array,
    within: (p: number) => (s: number) => number,
  ): Minimum & { panel: number } {
    const ceiling = atNodes.reduce((low, value) => Math.min(low, value));
    let best = { value: Infinity, place: 0, panel: 0 };
    for (let panel = 0; panel < this.plan.length; panel++) {
      if (this.floorOf(atNodes, panel) > ceiling) continue;
      const found = minimumAmong(within(panel), [-1, ...this.rule.grid.nodes, 1]);
      if (found.value < best.value) best = { ...found, panel };
    }
    return best;
  }
}
