import type { Cell } from './sheet.ts';

let copied: Cell | undefined;

export function copy(cell: Cell): void {
  copied = cell;
}

export function paste(): string | undefined {
  return copied?.text;
}
