export interface Session {
  player: string;
  id: number;
}

export class Lobby {
  #sessions = new Map<string, WeakRef<Session>>();
  #sweeper = new FinalizationRegistry((player: string) => {
    if (!this.find(player)) this.#sessions.delete(player);
  });

  join(session: Session): void {
    this.#sessions.set(session.player, new WeakRef(session));
    this.#sweeper.register(session, session.player);
  }

  find(player: string): Session | undefined {
    return this.#sessions.get(player)?.deref();
  }

  players(): string[] {
    return [...this.#sessions.keys()];
  }
}
