import { exportPdf } from './editor.ts';

console.log('editor ready');
await exportPdf('letter');
await exportPdf('notes');
