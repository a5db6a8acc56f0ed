// The conservative solution on [0, 2π) by the plainest means, sharing nothing with the product but the Brownian path.
import { range, total } from '#arrays';
import { brownianPath } from '#galerkin';

const { cos, sin, cosh, sinh, PI } = Math;

type State = number[][];

function rates(state: State): State {
  const weights = state.map(
    ([, U, a, b]) => ((U * U * a * a + (b * b) / 2) * PI) / (state.length * sinh(PI)),
  );
  return state.map(([y, U, a, b], i) => {
    let [P, Px] = [0, 0];
    for (let j = 0; j < state.length; j++) {
      const side = Math.sign(i - j);
      const phase = side * (y - state[j][0]) - PI;
      P += weights[j] * cosh(phase);
      Px += weights[j] * side * sinh(phase);
    }
    return [U, -Px, b / 2, (U * U - P) * a];
  });
}

const moved = (state: State, h: number, rate: State) =>
  state.map((row, i) => row.map((v, k) => v + h * rate[i][k]));

function rungeKutta(state: State, h: number): State {
  const k1 = rates(state);
  const k2 = rates(moved(state, h / 2, k1));
  const k3 = rates(moved(state, h / 2, k2));
  const k4 = rates(moved(state, h, k3));
  return [k1, k2, k2, k3, k3, k4].reduce((sum, rate) => moved(sum, h / 6, rate), state);
}

interface Problem {
  initial: { sin: number[] };
  noise: { sigma: number[] };
  dt: number;
  endTime: number;
  seed: number;
}

/** The coefficients of sin x, sin 2x and sin 3x at the end, by the trapezoid rule on so many labels. */
export function plainSines(
  { initial, noise: { sigma }, dt, endTime, seed }: Problem,
  labels: number,
): number[] {
  const add = (state: State, modes: number[][]) =>
    state.map(([y, U, a, b]) => [
      y,
      U + total(modes.map(([c, s], m) => c * cos((m + 1) * y) + s * sin((m + 1) * y))),
      a,
      b + a * total(modes.map(([c, s], m) => (m + 1) * (s * cos((m + 1) * y) - c * sin((m + 1) * y)))),
    ]);
  const still = range(labels).map((j) => [(2 * PI * j) / labels, 0, 1, 0]);
  let state = add(
    still,
    initial.sin.map((s) => [0, s]),
  );
  const [brownian, ΔW] = [brownianPath(seed, 0), new Float64Array(2 * sigma.length)];
  for (let step = 0; step < Math.round(endTime / dt); step++) {
    brownian.next(dt, ΔW);
    const kick = sigma.map((σ, m) =>
      [0, 1].map((k) => (σ * ΔW[2 * m + k]) / Math.sqrt(PI) / (1 + (m + 1) ** 2)),
    );
    state = add(rungeKutta(state, dt), kick);
  }
  return [1, 2, 3].map((k) => (2 * total(state.map(([y, U, a]) => U * a * a * sin(k * y)))) / labels);
}
