// The paper's checks and the command run one solver along characteristics, so both must see a fault in it.
import { expect, test } from 'vitest';
import { runWatched } from '#self/faults/watched-job';
import { LABEL_FAULTS } from '#self/faults/label-faults';
import { quick } from '#test/checks';

const CHECKS = ['commands/breaking', 'characteristics/two-solvers'];

test.each(LABEL_FAULTS.flatMap(({ name }) => CHECKS.map((id) => [name, id])))(
  'the fault %s fails %s',
  async (fault, id) => {
    expect((await runWatched({ id, settings: { ...quick, fault } })).verdict).toBe('fail');
  },
);
