import { collect } from 'lab/gc';

export const registry = new FinalizationRegistry(console.log);

function borrow(): void {
  const book = { title: 'Emma' };
  registry.register(book, 'overdue');
  console.log(registry.unregister(book));
}

borrow();
await collect();
