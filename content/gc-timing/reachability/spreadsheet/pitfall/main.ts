import { alive, collect } from 'lab/gc';
import { copy, paste } from './clipboard.ts';
import { Sheet } from './sheet.ts';

function openCopyAndClose(): void {
  const sheet = new Sheet(['Rent', '900']);
  copy(sheet.cells[1]);
}

openCopyAndClose();
await collect();
console.log('pasted:', paste());
console.log('in memory:', alive());
