// A peakon and its mirror image, whose whole life is known: they collide, and come back as −u₀ or not at all.
import { range, total } from '#arrays';
import { type Field, fromSeries } from '#spectral';

const [L, ORIGIN, CENTRE, GAP, HEIGHT] = [9, -2, 1.25, 1.5, 0.8];

/** With heights ±h a distance q apart, |u|² in H¹ is h² times this. */
function weight(q: number): number {
  return 2 / Math.tanh(q / 2) + 2 / Math.tanh((L - q) / 2);
}

/** ∫ dq/2h, since q′ = −2h and the norm is kept. With q = s² it is smooth, and the midpoint rule gives ten digits. */
function lifetime(): number {
  const points = 20_000;
  const integrand = (s: number): number => (s * Math.sqrt(weight(s * s) / weight(GAP))) / HEIGHT;
  return (
    (Math.sqrt(GAP) / points) *
    total(range(points).map((j) => integrand((Math.sqrt(GAP) * (j + 0.5)) / points)))
  );
}

/** u − uₓₓ is a pair of point masses, each the jump of the slope. */
function series(modes: number): Field {
  const part = (f: (angle: number) => number): number[] =>
    range(modes).map((m) => {
      const κ = (2 * Math.PI * (m + 1)) / L;
      const [left, right] = [-1, 1].map((side) => f(κ * (CENTRE - ORIGIN + (side * GAP) / 2)));
      return (HEIGHT * weight(GAP) * (left - right)) / (L * (1 + κ * κ));
    });
  return fromSeries(L, { cos: part(Math.cos), sin: part(Math.sin) });
}

const [inner, outer] = [`${HEIGHT}/sinh(${GAP / 2})`, `${HEIGHT}/sinh(${(L - GAP) / 2})`];

export const COLLISION = {
  domain: { length: L, origin: ORIGIN },
  peakons: [1, -1].map((side) => ({ position: CENTRE + (side * GAP) / 2, height: -side * HEIGHT })),
  expression: `abs(x - ${CENTRE}) < ${GAP / 2} ? ${inner}*sinh(${CENTRE} - x) : ${outer}*sinh(mod(x - ${CENTRE}, L) - L/2)`,
  position: CENTRE,
  normSquared: HEIGHT ** 2 * weight(GAP),
  lifetime,
  series,
};
