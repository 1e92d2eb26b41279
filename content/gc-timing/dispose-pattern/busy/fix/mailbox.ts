export class Mailbox {
  spinner = 'hidden';
  #busy = false;

  async sync(download: () => Promise<string>): Promise<string> {
    if (this.#busy) return 'already syncing';
    using afterwards = new DisposableStack();
    this.#busy = true;
    afterwards.defer(() => (this.#busy = false));
    this.spinner = 'spinning';
    afterwards.defer(() => (this.spinner = 'hidden'));
    const result = await download();
    return result;
  }
}
