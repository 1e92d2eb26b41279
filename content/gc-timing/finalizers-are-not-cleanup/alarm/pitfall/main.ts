import { collect } from 'lab/gc';
import { CsvFile, openFiles } from './csv-file.ts';

function exportOrders(): void {
  using file = new CsvFile('orders.csv');
}

function exportInvoices(): void {
  const file = new CsvFile('invoices.csv'); // The mistake to be caught.
}

exportOrders();
exportInvoices();
await collect();
console.log(`open files: ${openFiles.size}`);
