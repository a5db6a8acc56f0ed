// What a solver says of itself. A claim that we dropped or could not try would let it pass unexamined, so both are refused.
import { distance } from 'fastest-levenshtein';
import { HelloReply } from '#spec/schemas/protocol';
import { conforming } from '#text/json/schema';
import { isRecord } from '#text/json/untrusted';
import { Misbehaviour } from './connection.js';
import { quoted, type Reply } from './replies.js';

/** A run's steps grow with its points, and a request with forcing has a number for each point of each half step. */
const MOST_POINTS = 8192;
const MOST_POINTS_SQUARED_OVER_COURANT = 3e8;
const LEAST_COURANT_WITH_ARRAYS = 0.005;

const ADVICE = {
  'grid/order': 'grid.order must be a number from 1 up, or "spectral"',
  'grid/length': 'grid.length must be a number from 1e-6 to 1e6',
  'grid/courant': 'grid.courant must be a number from 0.001 up',
  'grid/diffusive': 'grid.diffusive must be a number from 0.001 up',
  'grid must': 'grid must be an object such as {"order": 2}',
  forcing: 'forcing must be "velocity", "momentum" or "brownian"',
  keeps: 'keeps may hold "mean" and "energy"',
  splitting: 'splitting must be "lie" or "strang"',
};

const refusal = (cause: string): Error => new Misbehaviour(`gave a bad reply: ${cause}`);

export function helloIn(reply: Reply): HelloReply {
  refuseSlips(reply);
  const { grid, forcing, strongOrder, keeps = [], ...common } = withoutNulls(reply);
  // Beside the paper's scheme, these are extra keys like any other. MATLAB, Octave and R write a list of one as that one.
  const claims =
    grid === undefined ? {} : { grid: gridIn(grid), forcing, strongOrder, keeps: [keeps].flat() };
  const hello = conforming(HelloReply, { ...common, ...claims }, (violation) =>
    refusal(Object.entries(ADVICE).find(([key]) => violation.startsWith(key))?.[1] ?? violation),
  );
  if (hello.strongOrder && !hello.forcing) throw refusal('it claims a strongOrder, but takes no forcing');
  const { points, courant = Infinity } = hello.grid ?? {};
  if (courant < LEAST_COURANT_WITH_ARRAYS && (hello.forcing === 'velocity' || hello.forcing === 'momentum'))
    throw refusal(`with this forcing, grid.courant must be at least ${LEAST_COURANT_WITH_ARRAYS}`);
  const fewest = points?.reduce((one, other) => Math.min(one, other)) ?? 0;
  const most = Math.min(MOST_POINTS, Math.floor(Math.sqrt(MOST_POINTS_SQUARED_OVER_COURANT * courant)));
  if (fewest > most)
    throw refusal(
      `grid.points must hold a size of at most ${most}${most < MOST_POINTS ? ' with this grid.courant' : ''}`,
    );
  return hello;
}

function gridIn(grid: unknown): unknown {
  if (!isRecord(grid)) return grid;
  const { points, ...others } = withoutNulls(grid);
  return { ...others, points: points === undefined ? undefined : [points].flat() };
}

function withoutNulls(object: Reply): Reply {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));
}

/** A solver may send keys of its own. One that is nearly a key that it left out, or is ours in the wrong place, is a slip. */
function refuseSlips(reply: Reply): void {
  const missingIn = (found: Reply, known: object): string[] =>
    Object.keys(known).filter((key) => !(key in found));
  const refuseAmong = (found: Reply, known: object, missing: readonly string[], where: string = ''): void => {
    for (const key of Object.keys(found).filter((one) => !(one in known))) {
      const meant = missing.find((one) => isSlipFor(key, one));
      if (meant) throw refusal(`the key ${quoted(key)} is unknown here (did you mean "${meant}"${where}?)`);
    }
  };
  const { grid } = reply;
  const [outer, inner] = [HelloReply.properties, HelloReply.properties.grid.properties];
  const ofGrids = ['forcing', 'strongOrder', 'keeps'];
  const applies = (key: string): boolean => key === 'grid' || ofGrids.includes(key) === isRecord(grid);
  refuseAmong(reply, outer, missingIn(reply, outer).filter(applies));
  if (!isRecord(grid)) return;
  refuseAmong(grid, inner, missingIn(grid, inner));
  refuseAmong(grid, inner, missingIn(reply, outer).filter(applies), ' beside "grid"');
  // A solver may well report a length or a number of points of its own.
  const limitsOfStep = missingIn(grid, inner).filter((key) => key === 'courant' || key === 'diffusive');
  refuseAmong(reply, outer, limitsOfStep, ' inside "grid"');
}

/** But for capitals and separators, it has the same letters in another order, or one wrong letter (two in a long key). */
function isSlipFor(typed: string, key: string): boolean {
  const [one, other] = [typed, key].map((word) => word.toLowerCase().replace(/[-_ ]/g, ''));
  const letters = (word: string): string => word.split('').sort().join('');
  return distance(one, other) <= (key.length > 7 ? 2 : 1) || letters(one) === letters(other);
}
