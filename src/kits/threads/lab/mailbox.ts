import type { ThreadLink } from '../../../runtime/host.ts';
import { copyable, settle, unwrap, type Answer, type Settled, type ToMain } from './messages.ts';
import { MAIN_THREAD, threadId } from './roster.ts';

const handlers: ((request: never) => unknown)[] = [];
const unanswered = new Map<number, (settled: Settled) => void>();
let questionsAsked = 0;
let toMain: ThreadLink | undefined;

/**
 * Lets threads send requests to state that the main thread owns. Make it there, and pass it to
 * `spawn`.
 *
 * @example
 * const tickets = new Mailbox(() => counter.next());
 * const ticket = await tickets.ask(); // on any thread
 */
export class Mailbox<Request = void, Reply = void> {
  // Not #private: only ordinary fields are copied to another thread.
  private readonly labThreadsClass = 'Mailbox';
  private readonly address: number;

  constructor(handle: (request: Request) => Reply | Promise<Reply>) {
    if (threadId() !== MAIN_THREAD) throw new Error('Only the main thread can make a Mailbox.');
    this.address = handlers.push(handle) - 1;
  }

  /** Sends a copy of `request` to the main thread, and resolves to a copy of its reply. */
  async ask(request: Request): Promise<Reply> {
    const copy = copyable(request, 'The request');
    // A thread ends when it has no timer left, and a question on its way is not one.
    const keepAlive = setInterval(() => {}, 1000);
    const settled = await new Promise<Settled>((resolve) => {
      if (!toMain) return void answer(this.address, copy, resolve);
      const question = questionsAsked++;
      unanswered.set(question, resolve);
      toMain.post({
        type: 'question',
        question,
        mailbox: this.address,
        request: copy,
      } satisfies ToMain);
    });
    clearInterval(keepAlive);
    return unwrap(settled) as Reply;
  }
}

export function answer(
  mailbox: number,
  request: unknown,
  send: (settled: Settled) => void,
): Promise<void> {
  return settle(() => handlers[mailbox]?.(request as never), send);
}

export function connectMailboxes(link: ThreadLink): void {
  toMain = link;
  link.listen((message) => {
    const { question, settled } = message as Answer;
    unanswered.get(question)?.(settled);
    unanswered.delete(question);
  });
}
