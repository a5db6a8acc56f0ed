// A program that misbehaves in the way that its argument names. Otherwise it gives each state back unchanged.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [manner, pidFile] = process.argv.slice(2);
const forever = () => setInterval(() => {}, 1000);

if (pidFile) {
  const children = [false, true].map((detached) => spawn('sleep', ['300'], { detached, stdio: 'inherit' }));
  process.on('SIGTERM', () => {});
  writeFileSync(pidFile, JSON.stringify([process.pid, ...children.map(({ pid }) => pid)]));
}

const MANNERS = {
  crash() {
    for (let line = 1; line <= 5000; line++) console.error(`line ${line}`);
    process.stderr.write('\u001b[31mlast words', () => process.exit(7));
  },
  segfault: () => process.kill(process.pid, 'SIGKILL'),
  hang: forever,
  flood: function flood() {
    process.stdout.write('x'.repeat(1 << 16), flood);
  },
  blanks: function blanks() {
    process.stdout.write('\n'.repeat(1000), blanks);
  },
  untidy: (reply) => process.stdout.write(`\r\n  \n${JSON.stringify(reply)}\r\n\n`),
  piecemeal(reply) {
    const line = Buffer.from(`${JSON.stringify({ ...reply, note: 'é' })}\n`);
    process.stdout.write(line.subarray(0, -4));
    setTimeout(() => process.stdout.write(line.subarray(-4)), 20);
  },
  echo: (reply) => console.log(JSON.stringify(reply)),
};

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, state } = JSON.parse(line);
  if (op === 'hello') MANNERS.echo({ id, name: 'mock', order: 2 });
  else MANNERS[manner]({ id, state });
}
