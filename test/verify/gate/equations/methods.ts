// Methods in time for the codes of models.ts, behind the grid protocol.
import type { Values } from '../grid/in-space.js';
import type { Code, Flow, Model } from './models.js';

type Method = (code: Code, dt: number) => (state: Values[], dW: number) => Values[];

function added(state: Values[], ...terms: [number, Values[]][]) {
  const out = state.map((u) => u.slice());
  for (const [weight, term] of terms)
    out.forEach((u, i) => {
      for (let j = 0; j < u.length; j++) u[j] += weight * term[i][j];
    });
  return out;
}

function linearFlow({ linear }: Code, time: number): Flow {
  const flow = linear?.(time);
  return (state) => (flow ? state.map(flow) : state);
}

/** With an integrating factor for the linear part, as in the other methods. */
export const rk4: Method = (code, dt) => {
  const [F, E] = [code.drift, linearFlow(code, dt / 2)];
  return (u) => {
    const [middle, k1] = [E(u), E(F(u))];
    const k2 = F(added(middle, [dt / 2, k1]));
    const k3 = F(added(middle, [dt / 2, k2]));
    const k4 = F(E(added(middle, [dt, k3])));
    return added(E(added(middle, [dt / 6, k1], [dt / 3, k2], [dt / 3, k3])), [dt / 6, k4]);
  };
};

/** It converges to Stratonovich's solution. */
export const heun: Method = (code, dt) => {
  const E = linearFlow(code, dt);
  const stepped = (u: Values[], dW: number) =>
    dW ? added(u, [dt, code.drift(u)], [dW, code.noise!(u)]) : added(u, [dt, code.drift(u)]);
  return (u, dW) => {
    const start = E(u);
    return added(start, [1 / 2, stepped(E(stepped(u, dW)), dW)], [-1 / 2, start]);
  };
};

/** Euler's method, with a multiple of ½G′G. The noises here are affine, so a difference gives that derivative. */
const eulerWith =
  (multiple: (dt: number, dW: number) => number): Method =>
  (code, dt) => {
    const E = linearFlow(code, dt);
    return (u, dW) => {
      const calm = added(u, [dt, code.drift(u)]);
      if (!code.noise) return E(calm);
      const [G, half] = [code.noise(u), multiple(dt, dW) / 2];
      return E(added(calm, [dW - half, G], [half, half ? code.noise(added(u, [1, G])) : G]));
    };
  };

/** With so many Itô corrections. */
export const euler = (corrections = 0) => eulerWith((dt) => corrections * dt);
export const milstein = eulerWith((dt, dW) => dW ** 2 - dt);

export function member(
  { file, code }: Model,
  inSpace: number,
  method: Method,
  order: number,
  claims: any = {},
) {
  const grid = { order: inSpace === Infinity ? 'spectral' : inSpace, ...claims.grid };
  function advance({ length, dt, steps, values, parameters, functions, brownian }: any) {
    const isSystem = file.fields.length > 1;
    let state: Values[] = file.fields.map((name) => Float64Array.from(isSystem ? values[name] : values));
    const n = state[0].length;
    const coded = code({ n, h: length / n, order: inSpace, parameters, functions });
    const step = method(brownian ? coded : { ...coded, noise: undefined }, dt);
    for (let k = 0; k < steps; k++)
      state = step(state, brownian ? brownian.W[2 * k] + brownian.W[2 * k + 1] : 0);
    return {
      values: isSystem ? Object.fromEntries(file.fields.map((name, i) => [name, state[i]])) : state[0],
    };
  }
  return { file, solver: { hello: { name: 'a solver of the zoo', order, ...claims, grid }, advance } };
}
