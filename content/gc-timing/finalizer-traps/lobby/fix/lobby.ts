export interface Session {
  player: string;
  id: number;
}

export class Lobby {
  #sessions = new Map<string, WeakRef<Session>>();
  #sweeper = new FinalizationRegistry((player: string) => {
    this.#sessions.delete(player);
  });

  join(session: Session): void {
    const replaced = this.#sessions.get(session.player);
    if (replaced) this.#sweeper.unregister(replaced);
    const entry = new WeakRef(session);
    this.#sessions.set(session.player, entry);
    this.#sweeper.register(session, session.player, entry);
  }

  find(player: string): Session | undefined {
    return this.#sessions.get(player)?.deref();
  }

  players(): string[] {
    return [...this.#sessions.keys()];
  }
}
