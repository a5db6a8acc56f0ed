/** A place in the kernel's memory, in bytes. */
export type Address = number;

/** The functions of assembly/index.ts. */
export interface Kernel {
  reserve(bytes: number): Address;
  bytesReserved(): number;

  createTransform(points: number): Address;
  createDrift(transform: Address, modes: number, length: number): Address;
  evaluateDrift(drift: Address, state: Address, out: Address): void;

  createShortcut(points: number, modes: number, length: number): Address;

  /** `shortcut` is the work space for single precision, or 0 to use double precision throughout. */
  createStepper(drift: Address, shortcut: Address, stages: number, tolerance: number, floor: number): Address;
  restart(stepper: Address): void;
  /** 0 if the iteration has failed. */
  step(stepper: Address, dt: number): 0 | 1;
  finishStep(stepper: Address, dt: number): void;
  kick(stepper: Address, count: number): void;
  normSquared(stepper: Address): number;
  trustShortcut(stepper: Address): void;
  driftsOf(stepper: Address): number;

  aOf(stepper: Address): Address;
  bOf(stepper: Address): Address;
  stateOf(stepper: Address): Address;
  slopesOf(stepper: Address): Address;
  scratchOf(stepper: Address): Address;
  lastSlopesOf(stepper: Address): Address;
  historyOf(stepper: Address): Address;
  historyEndOf(stepper: Address): Address;
  isHistoryOf(stepper: Address, count: number, known: number, terms: number): 0 | 1;
}
