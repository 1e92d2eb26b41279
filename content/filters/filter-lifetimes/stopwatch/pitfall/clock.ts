import { delay } from 'lab/mvc';

const sleepers = new Set<{ until: number; wake(): void }>();

/** A clock that moves only when it is told to. */
export const clock = {
  now: 0,

  sleep(ms: number): Promise<void> {
    return new Promise((wake) => sleepers.add({ until: this.now + ms, wake }));
  },

  async advance(ms: number): Promise<void> {
    await delay(0); // Lets requests run until they have to wait.
    this.now += ms;
    for (const sleeper of sleepers) {
      if (sleeper.until > this.now) continue;
      sleepers.delete(sleeper);
      sleeper.wake();
    }
  },
};
