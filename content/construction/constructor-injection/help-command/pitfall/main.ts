import { Database } from './database.ts';

class Report {
  private readonly orders: number[];

  constructor(database: Database) {
    this.orders = database.orders();
  }

  run(): string {
    return `${this.orders.length} orders`;
  }
}

export function tool(database: Database, name: 'help' | 'report'): string {
  const commands = {
    help: { run: () => 'commands: help, report' },
    report: new Report(database),
  };
  return commands[name].run();
}

try {
  console.log(tool(new Database('offline'), 'help'));
} catch (error) {
  console.log(String(error));
}
