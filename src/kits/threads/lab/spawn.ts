import { host, type ExportAddress } from '../../../runtime/host.ts';
import { answer } from './mailbox.ts';
import { copyable, unwrap, type Answer, type Job, type Settled, type ToMain } from './messages.ts';
import { enrol, leave, MAIN_THREAD, MAX_THREADS, roster, threadId } from './roster.ts';
import { threadMain } from './thread-main.ts';
import { watchThread } from './watchdog.ts';

let spawned = 0;

/**
 * Calls `work(...values)` on a new thread, and resolves to its result. The thread loads its own
 * copy of the file that exports `work`. The values are copied too, except that `sharedInts`,
 * `Lock`, `Barrier` and `Mailbox` stay shared.
 *
 * @example
 * const votes = sharedInts(1);
 * await Promise.all([spawn(vote, votes), spawn(vote, votes)]);
 */
export function spawn<Values extends unknown[], Result>(
  work: (...values: Values) => Result,
  ...values: Values
): Promise<Awaited<Result>> {
  if (threadId() !== MAIN_THREAD) throw new Error('Only the main thread can spawn a thread.');
  if (spawned === MAX_THREADS) throw new RangeError(`One run can spawn ${MAX_THREADS} threads.`);
  const job: Job = {
    roster: roster(),
    work: addressOf(work),
    values: copyable(values, 'An argument of spawn()'),
    id: ++spawned,
  };
  enrol(job.id);
  // Made now, while the stack still holds the line that spawned the thread.
  const deadlock = new Error(
    `Deadlock: thread ${job.id} waits at a Lock or Barrier, and no thread is left to let it through.`,
  );
  return new Promise<Settled>((resolve) => {
    // Deferred, so that threads spawned together are all on the roster before any of them runs.
    queueMicrotask(() => start(job, resolve, () => resolve({ thrown: deadlock })));
  }).then((settled) => unwrap(settled) as Awaited<Result>);
}

function addressOf(work: unknown): ExportAddress {
  const address = typeof work === 'function' ? host().threads.addressOf(work) : undefined;
  if (address && !['main.ts', 'check.ts'].includes(address.module)) return address;
  throw new TypeError(
    'spawn() takes a function exported from a file other than main.ts or check.ts, because the ' +
      'thread has to load that file for itself. Write spawn(vote, votes), not spawn(() => …).',
  );
}

function start(job: Job, onResult: (settled: Settled) => void, onDeadlock: () => void): void {
  const stopWatching = watchThread(job.id, onDeadlock);
  const link = host().threads.start(addressOf(threadMain), job, () => {
    leave(job.id);
    stopWatching();
  });
  link.listen((data) => {
    const message = data as ToMain;
    if (message.type === 'result') return onResult(message.settled);
    const { question, mailbox, request } = message;
    void answer(mailbox, request, (settled) => link.post({ question, settled } satisfies Answer));
  });
}
