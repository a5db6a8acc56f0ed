export * from './mean-steps.js';
export * from './regularity.js';
export * from './riccati.js';
export * from './slope-path.js';
export * from './step-scope.js';
