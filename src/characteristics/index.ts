export * from './between-labels.js';
export * from './characteristic-path.js';
export * from './equations.js';
export * from './label-resolution.js';
export * from './labels.js';
export * from './lifespan.js';
export * from './parts.js';
export * from './pressure.js';
export { isNoisy } from './split-path.js';
