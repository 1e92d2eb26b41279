import { watch } from 'lab/gc';

export const server = { taken: 0 };
const registry = new FinalizationRegistry(() => server.taken--);

export class Licence {
  #valid = true;

  constructor(clip: string) {
    if (server.taken === 2) throw new Error('all licences are taken');
    server.taken++;
    registry.register(this, undefined, this);
    watch(this, `licence for ${clip}`);
  }

  async encode(clip: string): Promise<string> {
    await roundTrip();
    if (!this.#valid) throw new Error('the licence was already returned');
    if (clip === 'corrupt') throw new Error('bad frame');
    return `${clip}.mp4`;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#valid = false;
    await roundTrip();
    if (registry.unregister(this)) server.taken--;
  }
}

async function roundTrip(): Promise<void> {
  for (let hop = 0; hop < 20; hop++) await Promise.resolve();
}
