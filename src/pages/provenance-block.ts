import type { Provenance } from '#spec/schemas/report';
import { type Content, html, type Markup } from './html.js';
import { command, facts } from './table.js';

/** 2026-01-31T09:05:00.000Z as 2026-01-31 09:05 UTC. */
export function moment(iso: string): string {
  return iso.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC');
}

/** Where a result came from. What is absent is left out; `more` adds rows before the command. */
export function provenanceBlock(provenance: Partial<Provenance>, more: Record<string, Content> = {}): Markup {
  const { version, commit, node, machine, startedAt, backend, seed, profile } = provenance;
  const { method, methodDigest, problem, solver, fault, amended } = provenance;
  const code = (text?: string): Content => text !== undefined && html`<code>${text}</code>`;
  const digest = (hash?: string): Content => hash !== undefined && html` (digest ${code(hash)})`;
  return facts({
    Version: version && `wavecheck ${version}`,
    Commit: code(commit),
    Started: startedAt && moment(startedAt),
    Node: node,
    Machine: machine,
    'Back end': backend,
    Seed: seed,
    Profile: profile,
    // An outside solver does not say which method it uses.
    Method: solver === undefined && method !== undefined && [method, digest(methodDigest)],
    Problem: problem && [code(problem.file), digest(problem.digest)],
    'Outside solver': code(solver),
    'Planted fault': code(fault),
    'Amended formulas': amended && [Object.keys(amended.formulas).join(', '), ', from ', code(amended.file)],
    ...more,
    Command: provenance.command && command(provenance.command),
  });
}
