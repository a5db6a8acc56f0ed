// Random problems, and their true errors from a solver that shares no code with ours: the Galerkin system as sums over
// pairs of modes, with the waves of the mean flow rotated exactly and the classical Runge-Kutta method for the rest.
import seedrandom from 'seedrandom';
import { range, total } from '#arrays';
import { METHODS, summedFrom, Trajectory } from '#galerkin';
import { problemFrom } from '#problem/read-problem';
import { createSolver } from '#solver';
import { toSeries } from '#spectral';

export function randomProblem(seed: number, mostModes: number) {
  const random = seedrandom(`problem ${seed}`);
  const pick = (values) => values[Math.floor(random() * values.length)];
  const between = (low: number, high: number) => low * (high / low) ** random();
  const [length, modes] = [between(1.3, 25), Math.round(between(2, mostModes))];
  const μ = (2 * Math.PI) / length;
  const [mean, height] = [pick([0, 0.3, 2, -5, 12]), pick([0, 0.03, 0.3]) / Math.max(μ, 1)];
  const cos = Array(6 * modes).fill(0);
  const ripple = Math.ceil(random() * modes * pick([1, 1, 1, 2, 6]));
  cos[ripple - 1] = between(1e-4, 0.15) / Math.max(μ * ripple, 1);
  const speed = Math.abs(mean) + height + 0.3;
  const dt = between(0.05, 5) / (speed * μ * modes);
  const steps = Math.max(1, Math.min(Math.round(between(3, 80)), Math.floor(3 / dt)));
  return {
    ...{ length, modes, dt, endTime: steps * dt, seed, initial: { mean, cos, sin: [height, height / 3] } },
    method: METHODS[seed % METHODS.length].name,
    ...(seed % 4 === 0 && {
      noise: { amplitude: between(0.003, 0.5), modes: pick([1, 3, 3 * modes]) },
      splitting: pick(['lie', 'strang']),
      paths: 3,
    }),
  };
}

/** The coefficients of e^{ikμx}, for k from 0 to N, with the real and imaginary part of each. */
function complexOf({ mean, cos, sin }, modes: number): Float64Array {
  return Float64Array.from([
    mean,
    0,
    ...range(modes).flatMap((j) => [(cos[j] ?? 0) / 2, -(sin[j] ?? 0) / 2]),
  ]);
}

/** The end state on the noise `increments`, by Strang's splitting in the given number of steps. */
function trueEnd(
  { length, endTime, initial },
  sigma,
  modes: number,
  steps: number,
  increments,
): Float64Array {
  const [μ, h] = [(2 * Math.PI) / length, endTime / steps];
  const rate = (u) => {
    const out = new Float64Array(u.length);
    for (let k = 1; k <= modes; k++) {
      let [re, im] = [0, 0];
      for (let p = k - modes; p <= modes; p++) {
        const q = k - p;
        if (p === 0 || q === 0) continue;
        const [a, b] = [u[2 * Math.abs(p)], Math.sign(p) * u[2 * Math.abs(p) + 1]];
        const [c, d] = [u[2 * Math.abs(q)], Math.sign(q) * u[2 * Math.abs(q) + 1]];
        const weight = 1 / 2 + (1 - (μ * μ * p * q) / 2) / (1 + (μ * k) ** 2);
        re += weight * (a * c - b * d);
        im += weight * (a * d + b * c);
      }
      out[2 * k] = μ * k * im;
      out[2 * k + 1] = -μ * k * re;
    }
    return out;
  };
  const angles = range(modes + 1).map((k) => (-h / 2) * initial.mean * μ * k * (1 + 2 / (1 + (μ * k) ** 2)));
  const [cos, sin] = [angles.map(Math.cos), angles.map(Math.sin)];
  const turned = (u) => u.map((x, j) => cos[j >> 1] * x + sin[j >> 1] * (j % 2 ? u[j - 1] : -u[j + 1]));
  const plus = (u, t: number, v) => u.map((x, j) => x + t * v[j]);
  const ΔW = new Float64Array(2 * sigma.length);
  const kick = (u) => {
    if (sigma.length > 0) increments.next(h / 2, ΔW);
    for (let j = 0; j < 2 * Math.min(modes, sigma.length); j++)
      u[j + 2] +=
        ((j % 2 ? -1 : 1) * sigma[j >> 1] * ΔW[j]) / Math.sqrt(2 * length) / (1 + (μ * ((j >> 1) + 1)) ** 2);
    return u;
  };
  let u = complexOf(initial, modes);
  for (let step = 0; step < steps; step++) {
    const [middle, k1] = [turned(kick(u)), turned(rate(u))];
    const k2 = rate(plus(middle, h / 2, k1));
    const k3 = rate(plus(middle, h / 2, k2));
    const k4 = rate(turned(plus(middle, h, k3)));
    u = kick(plus(turned(plus(plus(middle, h / 6, k1), h / 3, plus(k2, 1, k3))), h / 6, k4));
  }
  return u;
}

/**
 * Root mean squares over a few paths, which with noise are not the problem's own. `doubt` is how far the true state
 * moves when its step is halved, without noise.
 */
export function trueErrors(definition, mostModes: number, paths: number = 6) {
  const { problem } = problemFrom(definition);
  const { sigma, steps, dt } = problem;
  const { length, modes, initial } = definition;
  const frequency = ((Math.abs(initial.mean) + 0.5) * (2 * Math.PI * modes + 2 * length)) / length;
  const parts = Math.max(8, Math.ceil(6 * frequency * dt));
  const solver = createSolver({ tableau: problem.tableau });
  const square = (u, v) => length * total(v.map((x, j) => (j < 2 ? 1 : 2) * (x - (u[j] ?? 0)) ** 2));
  const samples = range(sigma.length > 0 ? paths : 1).map((path) => {
    const noise = () => solver.brownianPath(1000 + definition.seed, path);
    const own = new Trajectory(solver, problem, summedFrom(noise(), dt / parts / 2)).advance(steps).state();
    const endOf = (N: number, finer = 1) => trueEnd(definition, sigma, N, steps * parts * finer, noise());
    const [ofOwnModes, limit] = [endOf(modes), endOf(mostModes)];
    const finer = sigma.length > 0 ? ofOwnModes : endOf(modes, 4);
    const state = complexOf(toSeries(own), modes);
    return [square(state, finer), square(ofOwnModes, limit), square(ofOwnModes, finer)];
  });
  const [time, inModes, doubt] = range(3).map((j) =>
    Math.sqrt(total(samples.map((row) => row[j])) / samples.length),
  );
  return { time, modes: inModes, doubt };
}
