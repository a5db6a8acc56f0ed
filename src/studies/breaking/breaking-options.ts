import { dirname } from 'node:path';
import { isNoisy } from '#characteristics';
import { requireFollowable } from '#characteristics/sweep';
import { InputError } from '#errors';
import type { Problem } from '#problem/problem';
import { loadProblem, type ProblemOptions } from '#problem/read-problem';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { Document } from '#text/json/document';
import { readJsonFile } from '#text/json/parse';
import { type GivenData, sampleFileOf } from '../given-data.js';
import { interpret } from './interpretations.js';

export interface BreakingOptions extends Omit<ProblemOptions, 'method'> {
  /** The relative error of the time to aim at. Default: 5e-7, or 1e-5 with noise. */
  readonly tolerance?: number;
  /** Of the interval for the probability. Default: 0.95. */
  readonly confidence?: number;
}

/** All that the result depends on. */
export interface BreakingSetting extends GivenData {
  readonly problem: Problem;
  readonly tolerance: number;
  readonly confidence: number;
}

/** With noise, sampling it every dt causes a greater error than this. */
export function defaultTolerance(problem: Pick<Problem, 'sigma'>): number {
  return isNoisy(problem) ? 1e-5 : 5e-7;
}

/** From the path of a problem file, or an object with its keys. */
export function readBreakingSetting(
  source: string | ProblemDefinition,
  options: BreakingOptions = {},
): { setting: BreakingSetting; warnings: string[] } {
  const isFile = typeof source === 'string';
  const document = isFile ? readJsonFile(source) : new Document(source);
  const directory = isFile ? dirname(source) : (options.directory ?? '.');
  const { problem, warnings } = loadProblem(document, directory, options, 'noise');
  const { tolerance = defaultTolerance(problem), confidence = 0.95 } = options;
  if (!(tolerance >= 1e-11 && tolerance <= 1e-2))
    throw new InputError(`The tolerance must be from 1e-11 to 0.01, not ${tolerance}.`);
  if (!(confidence > 0 && confidence < 1))
    throw new InputError(`The confidence must lie between 0 and 1, such as 0.95, and is ${confidence}.`);

  requireFollowable(problem.initial.length);
  // Data that no interpretation could answer for is refused before any work.
  interpret(problem, tolerance);
  return { setting: { problem, tolerance, confidence, ...sampleFileOf(source) }, warnings };
}
