import { scoped, singleton } from './container.ts';

class Database {
  ordersOf(name: string): string {
    return `orders of ${name}`;
  }
}

class History {
  constructor(
    private readonly database: Database,
    private readonly user: { name: string },
  ) {}

  show(): string {
    return this.database.ordersOf(this.user.name);
  }
}

export const database = singleton(() => new Database());
export const user = scoped((scope) => ({ name: scope.userName }));
export const history = singleton(
  (scope) => new History(database(scope), user(scope)),
);
