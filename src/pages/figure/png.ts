import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(name: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** A PNG as a data address. Each pixel is an index into `palette` (#rrggbb), whose first colour is transparent. */
export function indexedPng(rows: readonly (readonly number[])[], palette: readonly string[]): string {
  const [bitDepth, indexedColour, noFilter] = [8, 3, 0];
  const header = [uint32(rows[0].length), uint32(rows.length), Buffer.of(bitDepth, indexedColour, 0, 0, 0)];
  const png = Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat(header)),
    chunk('PLTE', Buffer.from(palette.join('').replaceAll('#', ''), 'hex')),
    chunk('tRNS', Buffer.of(0)),
    chunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [noFilter, ...row])))),
    chunk('IEND', Buffer.of()),
  ]);
  return `data:image/png;base64,${png.toString('base64')}`;
}
