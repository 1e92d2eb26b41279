// grows: Call
// names: stop -> call
// then: WeakRef
// holder: signal
import { rounds } from './_rounds.mjs';

const shutdown = new AbortController();
class Call {
  a = new Array(30).fill(0);
}
const handle = () => {
  const call = new Call();
  AbortSignal.any([shutdown.signal]).addEventListener('abort', function stop() {
    call.a.length = 0;
  });
};

await rounds(handle, 1000);
