import { collect } from 'lab/gc';
import { Catalog } from './catalog.ts';

export const catalog = new Catalog();

function visit(id: string): void {
  console.log('page shows:', catalog.find(id));
}

visit('kettle');
await collect();
visit('kettle');
