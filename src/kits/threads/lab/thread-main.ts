import { host, type ThreadLink } from '../../../runtime/host.ts';
import { Barrier } from './barrier.ts';
import { Lock } from './lock.ts';
import { connectMailboxes, Mailbox } from './mailbox.ts';
import { settle, type Job, type ToMain } from './messages.ts';
import { arrive } from './roster.ts';

const CLASSES = new Map<unknown, { prototype: object }>(Object.entries({ Barrier, Lock, Mailbox }));

/** The first code to run on a new thread. */
export async function threadMain(job: Job, link: ThreadLink): Promise<void> {
  arrive(job.id, job.roster);
  connectMailboxes(link);
  restoreClasses(job.values);
  await settle(
    async () => {
      const work = await host().threads.importExport(job.work);
      return (work as (...values: unknown[]) => unknown)(...job.values);
    },
    (settled) => link.post({ type: 'result', settled } satisfies ToMain),
  );
}

/** A copied object loses its class. This module's own get theirs back, however deep they lie. */
function restoreClasses(values: unknown[]): void {
  const found = new Set<unknown>(values);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    const known = CLASSES.get(Reflect.get(value, 'labThreadsClass'));
    if (known) Object.setPrototypeOf(value, known.prototype);
    const isCollection = value instanceof Map || value instanceof Set;
    for (const inner of isCollection ? value.values() : Object.values(value)) found.add(inner);
  }
}
