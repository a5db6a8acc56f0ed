import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { problemFrom } from '#problem/read-problem';
import { Agenda, freshStandings, sharesOf } from '#runs/agenda';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import { runEnsembles, runPaths } from '#runs/run-paths';
import { runOrder, runSlice } from '#runs/slice';
import { summaryOf } from '#runs/tally';
import { simulationPaths } from '#studies/simulate/path-histories';
import { simulationSetting } from '#studies/simulate/recording';
import { TOY, type Toy, toyPaths } from '#test/toy-run';

/** Works an agenda off as threads would, with slices of any length that come back in any order. */
function scheduled(toy: Toy, lanes: number, choices: Iterator<number>) {
  const ensembles = TOY.ensembles(toy);
  const standings = freshStandings(ensembles);
  const agenda = new Agenda(ensembles, standings);
  const running = [];
  for (;;) {
    for (let claim; running.length < lanes && (claim = agenda.claim(1, lanes));) running.push(claim);
    if (running.length === 0) return { agenda, standings };
    const [claim] = running.splice(choices.next().value % running.length, 1);
    agenda.book(claim, runSlice(toyPaths(toy), { ...claim, seconds: choices.next().value % 2 }));
  }
}

const schedules = [fc.integer({ min: 1, max: 9 }), fc.infiniteStream(fc.nat())] as const;

test('every schedule gives the bits of a plain loop', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(sizes, ...schedules, (sizes, lanes, choices) => {
      const { agenda, standings } = scheduled({ sizes }, lanes, choices);
      expect(agenda.fractionDone()).toBe(1);
      sizes.forEach((paths, k) => {
        expect(standings[k].pauses).toEqual({});
        expect(summaryOf(standings[k].tally, paths)).toEqual(runPaths(toyPaths({ sizes }), paths));
      });
    }),
  );
});

test('every schedule reports the same failing path', () => {
  fc.assert(
    fc.property(...schedules, (lanes, choices) => {
      const { agenda } = scheduled({ sizes: [10, 60], failing: [31, 17, 40] }, lanes, choices);
      expect(agenda.failure).toMatchObject({ ensemble: 1, from: 17 });
    }),
  );
});

test('a path without an answer leaves no average', async () => {
  const toy = { sizes: [9], failing: [4] };
  expect(() => runPaths(toyPaths(toy), 9)).toThrow('Path 5 of 9 has no answer. It was made to fail.');
  await expect(runEnsembles(TOY.ensembles(toy), { threads: 1 })).rejects.toThrow('Path 5 of 9');
});

test('a defect in a path is not mistaken for a path without an answer', () => {
  expect(() => runPaths(() => JSON.parse('{'), 2)).toThrow(SyntaxError);
});

test('shards share the paths evenly, and ensembles of one path go to different shards', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 60 }), (paths, count) => {
      const shares = range(count).map(
        (k) => sharesOf(TOY.ensembles({ sizes: [paths] }), { index: k + 1, count })[0],
      );
      expect(shares.flatMap(({ from, to }) => range(to).slice(from))).toEqual(range(paths));
      for (const { from, to } of shares) expect(Math.abs(to - from - paths / count)).toBeLessThan(1);
    }),
  );
  for (const index of [1, 2, 3, 4]) {
    const shares = sharesOf(TOY.ensembles({ sizes: [1, 1, 1, 1] }), { index, count: 4 });
    expect(shares.filter(({ from, to }) => to > from)).toHaveLength(1);
  }
});

// Modules are found from dist/; this one steps out of it to the source, whose lines coverage counts.
test('a worker finds the model by its module and name', async () => {
  const { problem } = problemFrom({ modes: 4, endTime: 0.1, initial: { sin: [1] }, noise: { amplitude: 1 } });
  const setting = simulationSetting(problem);
  const slice = { from: 2, to: 4, seconds: Infinity };
  const order = {
    ensemble: 0,
    module: 'src/studies/simulate/path-histories',
    name: 'simulationPaths',
    setting,
    slice,
  };
  expect((await runOrder(order)).tally).toEqual(runSlice(simulationPaths(setting) as any, slice).tally);
});

test('exact JSON gives back every double', () => {
  fc.assert(
    fc.property(fc.array(fc.double()), (values) => {
      const data = {
        list: [...values, -0, NaN, -Infinity],
        none: null,
        view: Float64Array.from([7, ...values]).subarray(1),
      };
      expect(fromExactJson(toExactJson(data))).toEqual(data);
    }),
  );
});
