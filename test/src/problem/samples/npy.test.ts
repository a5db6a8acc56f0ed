import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSamples } from '#problem/samples/sample-file';
import { acceptedOrRefused, refusal } from '#test/input';

function npy(type: string, shape: string, data: ArrayBufferView, { fortran = 'False', version = 1 } = {}) {
  const header = Buffer.from(`{'descr': ${type}, 'fortran_order': ${fortran}, 'shape': ${shape}, }  \n`);
  const size = Buffer.alloc(version === 1 ? 2 : 4);
  size.writeUInt16LE(header.length);
  const start = Buffer.from(`\x93NUMPY${String.fromCharCode(version)}\0`, 'latin1');
  return Buffer.concat([start, size, header, new Uint8Array(data.buffer)]);
}

const read = (bytes: Buffer) => parseSamples(bytes, 'u0.npy', () => expect.unreachable(), { length: 3 });
const u = [5, 7, 6];
const doubles = Float64Array.from(u);

test.each([
  ['<f8', doubles],
  ['>f8', Buffer.from(doubles.slice().buffer).swap64()],
  ['<f4', Float32Array.from(u)],
  ['<i8', BigInt64Array.from(u, BigInt)],
  ['<i4', Int32Array.from(u)],
  ['<i2', Int16Array.from(u)],
  ['|i1', Int8Array.from(u)],
  ['<u8', BigUint64Array.from(u, BigInt)],
  ['<u4', Uint32Array.from(u)],
  ['<u2', Uint16Array.from(u)],
  ['|u1', Uint8Array.from(u)],
])('the type %s is read', (type, data) => {
  expect(read(npy(`'${type}'`, '(3,)', data)).u).toEqual(u);
});

test.each([
  ['(3, 1)', 1],
  ['(1, 3)', 2],
  ['(3L,)', 3],
  ['(1, 3, 1)', 1],
])('the shape %s in version %d is u alone', (shape, version) => {
  expect(read(npy("'<f8'", shape, doubles, { version }))).toMatchObject({ x: undefined, u });
});

test.each([
  ['(3, 2)', 'False', [0, 5, 1, 7, 2, 6]],
  ['(3, 2)', 'True', [0, 1, 2, 5, 7, 6]],
  ['(2, 3)', 'False', [0, 1, 2, 5, 7, 6]],
  ['(2, 3)', 'True', [0, 5, 1, 7, 2, 6]],
])('the shape %s with Fortran order %s is x and u', (shape, fortran, data) => {
  expect(read(npy("'<f8'", shape, Float64Array.from(data), { fortran }))).toMatchObject({ x: [0, 1, 2], u });
});

test.each([
  [
    npy("'<c16'", '(3,)', Float64Array.of(5, 0, 7, 1e-3, 6, 0)),
    'row 2: the imaginary part 0.001 is more than round-off',
  ],
  [npy("'|O'", '(3,)', doubles), 'the type "|O"'],
  [npy("[('x', '<f8')]", '(3,)', doubles), 'named fields'],
  [npy("'<f8'", '(3, 3)', new Float64Array(9)), 'there are 3 columns'],
  [npy("'<f8'", '(3, 2, 2)', new Float64Array(12)), 'shape (3, 2, 2)'],
  [npy("'<f8'", '(4,)', doubles), 'promises 32 bytes of data, and there are 24'],
  [npy("'<f8'", '()', Float64Array.of(1)), 'at least 3 samples'],
  [npy("'<f8'", 'None', doubles), 'gives no shape'],
  [npy("'<f8'", '(3,)', doubles, { version: 9 }), 'version 9'],
  [npy("'<f8'", '(3,)', Float64Array.of(1, NaN, 2)), 'row 2: NaN is not a finite number'],
  [npy("'|u1'", '(1048578,)', new Uint8Array(1048578)), 'limit of 1048577 samples'],
])('case %# is refused', (bytes, cause) => {
  expect(refusal(() => read(bytes))).toContain(cause);
});

test('a damaged or cut file is read or refused, never a crash', () => {
  const whole = npy("'<f8'", '(3,)', doubles);
  const index = fc.nat(whole.length - 1);
  fc.assert(
    fc.property(index, fc.nat(255), index, (at, byte, end) => {
      acceptedOrRefused(() => read(Buffer.from(whole).fill(byte, at, at + 1)));
      refusal(() => read(whole.subarray(0, end)));
    }),
  );
});
