export const saved: string[] = [];

export class Log {
  #buffer: string[] = [];
  #disposed = false;

  write(line: string): void {
    if (this.#disposed) throw new Error('the log is disposed');
    this.#buffer.push(line);
  }

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    saved.push(...this.#buffer);
  }
}
