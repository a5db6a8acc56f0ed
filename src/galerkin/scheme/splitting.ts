/** The two flows that a step is composed of. */
export interface Flows {
  deterministic(dt: number): void;
  stochastic(dt: number): void;
}

export type Splitting = (flows: Flows, dt: number) => void;

export type SplittingName = 'lie' | 'strang';

export const SPLITTINGS: Readonly<Record<SplittingName, Splitting>> = {
  /** The paper's scheme. */
  lie(flows, dt) {
    flows.deterministic(dt);
    flows.stochastic(dt);
  },
  /** The two halves of the noise are independent increments. */
  strang(flows, dt) {
    flows.stochastic(dt / 2);
    flows.deterministic(dt);
    flows.stochastic(dt / 2);
  },
};
