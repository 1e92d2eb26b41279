export class Mailbox {
  spinner = 'hidden';
  #busy = false;

  async sync(download: () => Promise<string>): Promise<string> {
    if (this.#busy) return 'already syncing';
    this.#busy = true;
    this.spinner = 'spinning';
    const result = await download();
    this.spinner = 'hidden';
    this.#busy = false;
    return result;
  }
}
