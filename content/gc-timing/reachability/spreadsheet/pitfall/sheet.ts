import { watch } from 'lab/gc';

export interface Cell {
  sheet: Sheet;
  text: string;
}

export class Sheet {
  cells: Cell[];

  constructor(column: string[]) {
    watch(this, 'sheet');
    // The cycle: the sheet holds each cell, and each cell holds the sheet.
    this.cells = column.map((text, row) =>
      watch({ sheet: this, text }, `cell A${row + 1}`),
    );
  }
}
