export class Printer {
  readonly lines: string[] = [];
  hasPaper = true;

  print(line: string): void {
    if (!this.hasPaper) throw new Error('out of paper');
    this.lines.push(line);
  }
}
