import { counter, isFormat } from './format.ts';

type Writer = (row: string[]) => string;

function pickWriter(format: string): Writer {
  if (isFormat(format, 'json')) return (row) => JSON.stringify(row);
  if (isFormat(format, 'tsv')) return (row) => row.join('\t');
  if (isFormat(format, 'csv')) return (row) => row.join(',');
  throw new Error(`unknown format "${format}"`);
}

export class Exporter {
  readonly write: Writer;

  constructor(format: string) {
    this.write = pickWriter(format);
  }
}

const exporter = new Exporter('CSV');
const rows = Array.from({ length: 1000 }, () => exporter.write(['tea', '4']));
console.log(`${rows.length} rows, ${counter.tests} format tests`);

try {
  new Exporter('cvs');
  console.log('accepted the format "cvs"');
} catch (error) {
  console.log(String(error));
}
