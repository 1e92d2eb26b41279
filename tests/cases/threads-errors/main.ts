import { Barrier, Lock, spawn } from 'lab/threads';
import { fail, failLater, giveFunction, takeBoth } from './jobs.ts';

const mistakes = [
  () => spawn(() => {}),
  () => spawn(giveFunction),
  () => new Barrier(2).wait(),
  () => new Lock().release(),
];
for (const mistake of mistakes) {
  try {
    await mistake();
  } catch (error) {
    console.log(String(error));
  }
}
await spawn(fail).catch((error) => console.log(error.stack));

const [left, right] = [new Lock(), new Lock()];
const stuck = [spawn(takeBoth, left, right), spawn(takeBoth, right, left)];
console.log(await Promise.any(stuck).catch(({ errors }) => errors.join('\n')));
await spawn(failLater);
