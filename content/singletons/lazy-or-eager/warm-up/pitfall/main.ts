import { initialize, taxOn } from './tax.ts';

initialize();
console.log('accepting orders');
console.log('tax on 100:', taxOn(100));
