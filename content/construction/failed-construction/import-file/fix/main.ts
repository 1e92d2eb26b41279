import { Disk, type Handle } from './disk.ts';

class StockSheet {
  readonly file: Handle;

  constructor(disk: Disk, name: string) {
    this.file = disk.open(name);
    try {
      const [header] = this.file.readLines();
      if (header !== 'item,count') throw new Error(`bad header: ${header}`);
    } catch (error) {
      this.file.close();
      throw error;
    }
  }
}

export function importStock(disk: Disk, name: string): string[] {
  const sheet = new StockSheet(disk, name);
  try {
    return sheet.file.readLines().slice(1);
  } finally {
    sheet.file.close();
  }
}

const disk = new Disk();
for (const text of ['item;count\nnails;40', 'item,count\nnails,40']) {
  disk.files.set('stock.csv', text);
  try {
    console.log('imported', importStock(disk, 'stock.csv'));
  } catch (error) {
    console.log(String(error));
  }
}
