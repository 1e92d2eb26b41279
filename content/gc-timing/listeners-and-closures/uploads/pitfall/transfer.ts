export interface LocalFile {
  name: string;
}

export class Transfer {
  #cancelled = false;

  constructor(readonly file: LocalFile) {}

  cancel(): void {
    this.#cancelled = true;
  }

  async send(): Promise<string> {
    await new Promise((resolve) => setTimeout(resolve, 5));
    if (this.file.name.startsWith('locked')) throw new Error('file is in use');
    return this.#cancelled ? 'cancelled' : 'sent';
  }
}
