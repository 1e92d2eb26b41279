import type { ThreadLink } from '../host.ts';
import { execute } from './execute.ts';
import type { Platform, ThreadReply, ThreadStart } from './platform.ts';

/** The main thread may itself be blocked, perhaps on a lock that this thread holds. */
const RELAY_PATIENCE_MS = 2000;

/**
 * Runs a thread in this realm, until nothing is left to do. `parent` leads to the main thread.
 * It rejects only if the program cannot be loaded.
 */
export async function executeThread(
  { program, main, data, relayed }: ThreadStart,
  parent: ThreadLink,
  createPlatform: (send: Platform['send']) => Platform,
): Promise<void> {
  const reply: (message: ThreadReply) => void = parent.post;
  let sent = 0;
  // Each thread has a channel of its own, so only waiting keeps their lines in the true order.
  const platform = createPlatform((event) => {
    reply(event);
    Atomics.wait(relayed, 0, sent++, RELAY_PATIENCE_MS);
  });
  const link: ThreadLink = { post: (data) => reply({ type: 'data', data }), listen: parent.listen };

  await execute({ ...program, entry: main.module }, platform, (exports) => {
    void Reflect.get(exports, main.name)(data, link);
  });
  reply({ type: 'end' });
}
