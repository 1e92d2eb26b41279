import type { Cell } from './sheet.ts';

let copied: string | undefined;

export function copy(cell: Cell): void {
  copied = cell.text;
}

export function paste(): string | undefined {
  return copied;
}
