import { Database } from './database.ts';

class Report {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  run(): string {
    return `${this.database.orders().length} orders`;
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
