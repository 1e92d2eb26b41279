export class Database {
  constructor(private readonly state: 'online' | 'offline') {}

  orders(): number[] {
    if (this.state === 'offline') throw new Error('database is offline');
    return [30, 12];
  }
}
