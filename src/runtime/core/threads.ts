import type { HostThreads } from '../host.ts';
import type { RunEvent } from '../events.ts';
import type { Loader } from './loader.ts';
import type { ThreadStart } from './platform.ts';
import type { Realm } from './realm.ts';

/** The main thread's side of threads. `relay` gets their output. */
export function hostThreads(
  realm: Realm,
  loader: Loader,
  relay: (event: RunEvent) => void,
): HostThreads {
  return {
    addressOf: (value) => loader.addressOf(value),
    importExport: async ({ module, name }) => Reflect.get(await loader.import(module), name),
    start(main, data, onEnd) {
      const relayed = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
      let listener: ((data: unknown) => void) | undefined;
      const end = (): void => {
        thread.disconnect();
        onEnd();
      };
      const thread = realm.platform.startThread({
        onReply(reply) {
          if (reply.type === 'data') return listener?.(reply.data);
          if (reply.type === 'end') return end();
          relay(reply);
          Atomics.add(relayed, 0, 1);
          Atomics.notify(relayed, 0);
        },
        onCrash(reason) {
          relay({ type: 'uncaught', text: `A thread could not go on. ${reason}` });
          end();
        },
      });
      thread.post({ program: realm.program, main, data, relayed } satisfies ThreadStart);
      return { post: thread.post, listen: (next) => void (listener = next) };
    },
  };
}
