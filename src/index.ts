// The library. Every name here is a promise to users; nothing else can be imported from the package.

// Problems and whole runs
export { problemFrom, readProblemFile } from './problem/read.js';
export type { Problem } from './problem/problem.js';
export type { ProblemDefinition } from '../spec/schemas/problem.js';
export { simulate, type SimulateOptions } from './simulate/simulate.js';
export type { Simulation } from '../spec/schemas/simulation.js';
export { findBreaking, type FindBreakingOptions } from './breaking/find-breaking.js';
export type { Breaking } from '../spec/schemas/breaking.js';
export { breakingOf, type Fate } from './characteristics/breaking.js';

// Fields on the torus
export { type Field, fromSeries, type Series, type Space, toSeries, withModes } from './spectral/field.js';
export { antiderivative, dx, lambda, minus, plus, project, shifted, times } from './spectral/linear.js';
export { product } from './spectral/product.js';
export { h1, sobolevNorm, sobolevProduct } from './spectral/norms.js';
export { interpolate, valueAt, valuesOnGrid } from './spectral/grid.js';

// The scheme, step by step
export { createSolver, type Solver, type SolverOptions } from './solver.js';
export { applyDrift } from './drift/drift.js';
export { resolveMethod } from './input/method-file.js';
export { type Tableau, type TableauDefinition, tableauOf } from './runge-kutta/tableau.js';
export { type NoisyStep, type Scheme, Trajectory } from './scheme/trajectory.js';
export type { Step } from './runge-kutta/step.js';
export { brownianPath, type Increments, recordedIncrements, summedFrom } from './noise/brownian.js';
export { noiseTrace, paperSigma } from './noise/noise-operator.js';

// What the theorems speak of
export { FiveFieldScheme } from './five-field/five-field-scheme.js';
export type { FiveFields } from './five-field/system.js';
export { tangentStep } from './runge-kutta/tangent.js';
export type { CharacteristicStep } from './scheme/discrete-characteristic.js';

export { InputError, NoAnswerError, StageError } from './errors.js';
export { VERSION } from './package.js';
