import { giveWay, Lock, sharedInts } from 'lab/threads';

export function createCounter() {
  console.log('counter created');
  return { votes: sharedInts(1), lock: new Lock() };
}

export function vote(counter: ReturnType<typeof createCounter>): void {
  counter.lock.run(() => {
    const seen = counter.votes[0];
    giveWay();
    counter.votes[0] = seen + 1;
    console.log(`read ${seen}, wrote ${seen + 1}`);
  });
}
