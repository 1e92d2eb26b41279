import { Lock } from 'lab/schedule';

const lock = new Lock();
let loaded = false;

async function ensureLoaded(caller: string): Promise<void> {
  if (loaded) return;
  await lock.run(() => {
    console.log(caller, 'loads');
    loaded = true;
  });
}

await Promise.all([ensureLoaded('Ada'), ensureLoaded('Bob')]);
await ensureLoaded('Cy');
