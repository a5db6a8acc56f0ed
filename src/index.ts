// The library. Every name here is a promise to users; nothing else can be imported from the package.

// Problems and whole runs
export { problemFrom, readProblemFile } from '#problem/read-problem';
export type { Problem } from '#problem/problem';
export type { ProblemDefinition } from '#spec/schemas/problem';
export { simulate, type SimulateOptions } from '#studies/simulate/simulate';
export type { Simulation } from '#spec/schemas/simulation';
export { findBreaking, type FindBreakingOptions } from '#studies/breaking/find-breaking';
export type { Breaking } from '#spec/schemas/breaking';
export { converge, type ConvergeOptions } from '#studies/converge/converge';
export type { Convergence } from '#spec/schemas/convergence';
export { breakingOf } from '#studies/breaking/breaking-of';
export type { Fate } from '#spec/schemas/breaking';

// Fields on the torus
export { type Field, fromSeries, type Series, type Space, toSeries, withModes } from '#spectral/field';
export { antiderivative, dx, lambda, minus, plus, project, shifted, times } from '#spectral/linear';
export { product } from '#spectral/product';
export { h1, sobolevNorm, sobolevProduct } from '#spectral/norms';
export { interpolate, valueAt, valuesOnGrid } from '#spectral/grid';

// The scheme, step by step
export { createSolver, type Solver, type SolverOptions } from '#solver';
export { applyDrift } from '#galerkin/drift/drift';
export { resolveMethod } from '#problem/method-file';
export { type Tableau, type TableauDefinition, tableauOf } from '#galerkin/runge-kutta/tableau';
export { type NoisyStep, type Scheme, Trajectory } from '#galerkin/scheme/trajectory';
export type { Step } from '#galerkin/runge-kutta/step';
export { brownianPath, type Increments, recordedIncrements, summedFrom } from '#galerkin/noise/brownian';
export { noiseTrace, paperSigma } from '#galerkin/noise/noise-operator';

// What the theorems speak of
export { FiveFieldScheme } from '#galerkin/five-field/five-field-scheme';
export type { FiveFields } from '#galerkin/five-field/system';
export { tangentStep } from '#galerkin/runge-kutta/tangent';
export type { CharacteristicStep } from '#galerkin/scheme/discrete-characteristic';

export { InputError, NoAnswerError, StageError } from '#errors';
export { VERSION } from '#package';
