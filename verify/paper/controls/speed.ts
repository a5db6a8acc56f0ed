import type { Solver } from '#solver';

/** The solver whose deterministic steps are longer than asked by a factor, which is the drift times that factor. */
export function withSpeed(solver: Solver, factor: number): Solver {
  const lie: Solver['splittings']['lie'] = (flows, dt) => {
    flows.deterministic(factor * dt);
    flows.stochastic(dt);
  };
  return { ...solver, splittings: { ...solver.splittings, lie } };
}
