import { counter, isFormat } from './format.ts';

export class Exporter {
  private readonly format: string;

  constructor(format: string) {
    this.format = format;
  }

  write(row: string[]): string {
    if (isFormat(this.format, 'json')) return JSON.stringify(row);
    if (isFormat(this.format, 'tsv')) return row.join('\t');
    if (isFormat(this.format, 'csv')) return row.join(',');
    throw new Error(`unknown format "${this.format}"`);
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
