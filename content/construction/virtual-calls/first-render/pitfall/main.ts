abstract class Widget {
  constructor() {
    this.redraw();
  }

  protected redraw(): void {
    console.log(this.render());
  }

  protected abstract render(): string;
}

class Inbox extends Widget {
  #unread = 3;

  receive(): void {
    this.#unread++;
    this.redraw();
  }

  protected render(): string {
    return `Inbox (${this.#unread})`;
  }
}

export function showInbox(): Inbox {
  return new Inbox();
}

// @picture Inbox
try {
  showInbox().receive();
} catch (error) {
  console.log(String(error));
}
