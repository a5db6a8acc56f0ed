import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { beforeStop } from '#runs/stop-signals';

/** A process that leads its own session, and all that it starts. They end when we do, at the latest. */
export class ProcessFamily {
  private readonly members = new Set<number>();
  private ended = false;
  private readonly release = beforeStop(() => this.end());

  constructor(private readonly leader: number) {
    process.on('exit', this.end);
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
    this.release();
    for (const id of [-this.leader, ...this.members]) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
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
