// The initial data on panels.
import { greatest, least, range } from '#arrays';
import { ChebyshevGrid, sumAt } from '#spectral/chebyshev';
import { type Piece, pieceAt, pointsOf, type Profile, sizeOf } from '../profile.js';
import { type FirstLabels, MOST_LABELS } from './layout.js';
import { partialIntegrals } from './panel-pressure.js';
import { type PanelRule, Panels, tailOf } from './panels.js';

interface Span {
  readonly from: number;
  readonly to: number;
}

/** With n labels to a panel. It returns nothing if the data needs too many labels. */
export function firstPanels(profile: Profile, n: number, accuracy: number): FirstLabels | undefined {
  const grid = new ChebyshevGrid(n);
  // On a half-width r the n-th coefficient of e^x is 2(r/2)ⁿ/n!.
  const factorial = range(n).reduce((product, k) => product * (k + 1), 1);
  const extent = Math.min(6, 2 * ((accuracy * factorial) / 2) ** (1 / n));
  const rule = { grid, weights: partialIntegrals(grid), accuracy, extent };
  const spans = initialPanels(profile, rule);
  if (!spans) return undefined;

  const ξ = spans.flatMap((span) => nodesOf(span, grid));
  const values = [
    ξ,
    ξ.map((x) => pieceAt(profile, x).u(x)),
    ξ.map(() => 1),
    ξ.map((x) => slopeAt(profile, x)),
  ];
  return {
    start: {
      plan: Float64Array.from(spans, ({ from, to }) => to - from),
      values: Float64Array.from(values.flat()),
    },
    layoutOf: (plan) => new Panels(rule, plan),
  };
}

function nodesOf({ from, to }: Span, { nodes }: ChebyshevGrid): number[] {
  return nodes.map((s) => from + ((to - from) * (1 + s)) / 2);
}

function slopeAt(profile: Profile, x: number): number {
  return pieceAt(profile, x).slope(x);
}

/** No panel passes a kink. One may span several pieces, if it matches each of them at that piece's own points. */
function initialPanels(profile: Profile, { grid, accuracy, extent }: PanelRule): Span[] | undefined {
  const { pieces, kinks, length } = profile;
  const allowed = accuracy * Math.max(sizeOf(profile, 'slope'), sizeOf(profile, 'u'));
  const spans: Span[] = [];

  function fits(span: Span, within: readonly Piece[]): boolean {
    const { from, to } = span;
    if (to - from > extent) return false;
    const slopes = nodesOf(span, grid).map((x) => slopeAt(profile, x));
    if (tailOf(grid, slopes) > allowed / 2) return false;
    const c = grid.polynomial(slopes);
    const misses = ({ slope }: Piece, x: number): boolean =>
      Math.abs(sumAt(c, (2 * (x - from)) / (to - from) - 1) - slope(x)) > 4 * allowed;
    const pointsIn = (piece: Piece): number[] =>
      pointsOf(within.length > 1 ? piece : span, within.length > 1 ? 24 : 3);
    return within.every((piece) => !pointsIn(piece).some((x) => misses(piece, x)));
  }

  function cover(span: Span, within: readonly Piece[]): void {
    const { from, to } = span;
    if (spans.length * grid.size > MOST_LABELS) return;
    const isSliver = within.length === 1 && to - from < 1e-12 * length;
    if (isSliver || fits(span, within)) return void spans.push(span);
    const middle = (from + to) / 2;
    const distances = within.slice(1).map((piece) => Math.abs(piece.from - middle));
    const count = 1 + distances.indexOf(least(distances));
    const cut = count > 0 ? within[count].from : middle;
    cover({ from, to: cut }, within.slice(0, count || 1));
    cover({ from: cut, to }, within.slice(count));
  }

  const starts = new Set([0, ...kinks.map(({ x }) => x)]);
  const firsts = range(pieces.length).filter((j) => starts.has(pieces[j].from));
  firsts.forEach((first, k) => {
    const within = pieces.slice(first, firsts[k + 1]);
    cover({ from: within[0].from, to: greatest(within.map(({ to }) => to)) }, within);
  });
  return spans.length * grid.size > MOST_LABELS ? undefined : spans;
}
