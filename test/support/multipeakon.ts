// The Hamiltonian equations of periodic peakons, u = Σ pⱼ G(x − qⱼ). They share nothing with the solver.

export const green = (x: number, L: number) => Math.cosh(Math.abs(x) - L / 2) / Math.cosh(L / 2);
const greenSlope = (x: number, L: number) =>
  (Math.sign(x) * Math.sinh(Math.abs(x) - L / 2)) / Math.cosh(L / 2);

/** When and where two peaks first meet, for ascending q within one period. Nothing if none do by `endTime`. */
export function firstCollision(L: number, q0: number[], p0: number[], endTime: number) {
  const n = q0.length;
  const rates = (z: number[]) => {
    const sum = (f: typeof green, i: number) => q0.reduce((s, _, j) => s + z[n + j] * f(z[i] - z[j], L), 0);
    return [...q0.map((_, i) => sum(green, i)), ...q0.map((_, i) => -z[n + i] * sum(greenSlope, i))];
  };
  const strongest = (z: number[]) => Math.max(...z.slice(n).map(Math.abs));
  const moved = (z: number[], h: number, k: number[]) => z.map((value, i) => value + h * k[i]);
  let z = [...q0, ...p0];
  const scale = strongest(z);
  for (let t = 0; t < endTime;) {
    const k1 = rates(z);
    if (strongest(z) > 2e4 * scale) {
      // Near a collision p = c/(T − t) + d + O(T − t), with opposite c on the two peaks, so their difference has no d.
      const [up, down] = [Math.max, Math.min].map((most) => z.indexOf(most(...z.slice(n)), n));
      const left = (z[up] - z[down]) / (k1[up] - k1[down]);
      return { time: t + left, position: z[up - n] + (left * (k1[up - n] + k1[down - n])) / 2 };
    }
    const h = 0.002 / strongest(z);
    const k2 = rates(moved(z, h / 2, k1));
    const k3 = rates(moved(z, h / 2, k2));
    const k4 = rates(moved(z, h, k3));
    z = z.map((value, i) => value + (h * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
    t += h;
  }
  return undefined;
}
