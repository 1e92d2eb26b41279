export const open = ['socket', 'cipher'];
const close = (name: string) => open.splice(open.indexOf(name), 1);

class Channel {
  #disposed = false;

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    close('socket');
  }
}

export class SecureChannel extends Channel {
  #disposed = false;

  override [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    close('cipher');
    super[Symbol.dispose]();
  }
}
