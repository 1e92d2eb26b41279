import { collect } from 'lab/gc';

export const registry = new FinalizationRegistry(console.log);

function serve(): void {
  let guest: object | undefined = { table: 4 };
  registry.register(guest, 'table cleared');
  guest = undefined;
  console.log('guest left');
}

serve();
console.log('next guest');
await collect();
