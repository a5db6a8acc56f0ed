// The initial data as the user gave it, which a result's `problem` may hold only as a Fourier series.
import type { Problem } from '#problem/problem';
import { wholeData } from '#problem/profile/whole-record';
import { ProblemDefinition } from '#spec/schemas/problem';
import { readJsonFile } from '#text/json/parse';

type Initial = ProblemDefinition['initial'];

export interface GivenData {
  /** The problem's key "initial", if that names a file of samples. A checkpoint need not record it. */
  readonly source?: Initial;
}

/** For a problem that has been read and checked already. */
export function sampleFileOf(source: string | ProblemDefinition): GivenData {
  const { initial } =
    typeof source === 'string' ? readJsonFile(source).conformingTo(ProblemDefinition) : source;
  return initial.file === undefined ? {} : { source: initial };
}

/** The key `given` of a result. It is left out where the first N modes are all of the data. */
export function givenData({ problem, source }: GivenData & { problem: Problem }): { given?: Initial } {
  if (source?.file !== undefined) return { given: source };
  return problem.source ? { given: wholeData(problem) } : {};
}
