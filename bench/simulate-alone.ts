// Runs one simulation in a process of its own, which is the only way to see its peak memory.
// Usage: node simulate-alone.js PROBLEM-AS-JSON THREADS
import type { ProblemDefinition } from '#spec/schemas/problem';
import { simulate } from '#studies/simulate/simulate';

const [problem, threads] = process.argv.slice(2);
const start = performance.now();
await simulate(JSON.parse(problem) as ProblemDefinition, { threads: Number(threads) });
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
