// Centred differences with Heun's method: a solver as it might stand in a project of your own.

/** One step of u_t = −∂ₓ(½u² + P), where P − Pₓₓ = u² + ½uₓ², on a periodic grid of spacing h. */
export function step(u: number[], dt: number, h: number): number[] {
  const first = drift(u, h);
  const second = drift(
    u.map((value, j) => value + dt * first[j]),
    h,
  );
  return u.map((value, j) => value + (dt * (first[j] + second[j])) / 2);
}

function drift(u: number[], h: number): number[] {
  const dx = (f: number[]) =>
    f.map((_, j) => (f[(j + 1) % f.length] - f[(j + f.length - 1) % f.length]) / (2 * h));
  const ux = dx(u);
  const pressure = helmholtzInverse(
    u.map((value, j) => value ** 2 + 0.5 * ux[j] ** 2),
    h,
  );
  return dx(u.map((value, j) => -(value ** 2) / 2 - pressure[j]));
}

/** The three-point stencil of 1 − ∂ₓ² factors into two geometric sums of ratio r, one from either side. */
function helmholtzInverse(f: number[], h: number): number[] {
  const r = 1 + (h * h) / 2 - h * Math.sqrt(1 + (h * h) / 4);
  const summed = (g: number[]) => {
    let sum = g.reduce((before, value) => r * before + value) / (1 - r ** g.length);
    return g.map((value) => (sum = r * sum + value)).reverse();
  };
  return summed(summed(f)).map((value) => r * h * h * value);
}
