export const saved: string[] = [];

export class Log {
  #buffer: string[] = [];
  #disposed = false;

  write(line: string): void {
    this.#buffer.push(line);
  }

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    saved.push(...this.#buffer);
  }
}
