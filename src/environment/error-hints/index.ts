// Follows an uncaught error with its likely cause, and says where Node would have stopped.
import { realm } from '../realm.ts';
import { causeOf } from './causes.ts';

const WENT_ON =
  'Node would have exited at the first uncaught error. Here the program goes on, so what follows that error would not have happened.';

const said = new Set<string>();
const { deliver } = realm;
let hasFailed = false;

function say(text: string | undefined): void {
  if (!text || said.has(text)) return;
  said.add(text);
  deliver({ type: 'notice', text });
}

// A thread's events pass through the main thread, which explains them.
if (!realm.isThread) {
  realm.deliver = (event) => {
    if (hasFailed && (event.type === 'console' || event.type === 'uncaught')) say(WENT_ON);
    deliver(event);
    if (event.type !== 'uncaught') return;
    hasFailed = true;
    say(causeOf(event.text, realm.program.modules));
  };
}
