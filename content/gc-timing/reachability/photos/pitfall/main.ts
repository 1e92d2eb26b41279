import { alive, collect } from 'lab/gc';
import { Photos } from './photos.ts';

function view(file: string): void {
  Photos.get(file);
}

['beach.jpg', 'cat.jpg', 'cake.jpg', 'hill.jpg'].forEach(view);

await collect();
console.log(`${alive().length} photos in memory`);
