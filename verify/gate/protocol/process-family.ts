import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { STOP_SIGNALS } from '#runs/stop-signals';

const SIGNALS = [...STOP_SIGNALS, 'SIGQUIT'] as const;

/** A process that leads its own session, and all that it starts. They end when we do, at the latest. */
export class ProcessFamily {
  private readonly members = new Set<number>();
  private ended = false;

  constructor(private readonly leader: number) {
    process.on('exit', this.end);
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  /** Notes who belongs now: one that has left the session can be traced only while its parent lives. */
  count(): void {
    if (this.ended) return;
    const table = processTable();
    for (let before = -1; before < this.members.size;) {
      before = this.members.size;
      for (const { id, parent, session } of table) {
        if (session === this.leader || this.members.has(parent)) this.members.add(id);
      }
    }
  }

  readonly end = (): void => {
    if (this.ended) return;
    this.count();
    this.ended = true;
    process.off('exit', this.end);
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    for (const id of [-this.leader, ...this.members]) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
  };

  /** Listening took away the signal's usual effect, so it is raised again. */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.end();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}

/** Empty where there is no /proc. There the process group alone is ended. */
function processTable(): { id: number; parent: number; session: number }[] {
  const ids = existsSync('/proc') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  return ids.flatMap((id) => {
    try {
      const stat = readFileSync(`/proc/${id}/stat`, 'utf8');
      const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return { id: Number(id), parent: Number(parent), session: Number(session) };
    } catch {
      return [];
    }
  });
}
