import { connect, type Connection } from './broker.ts';

let connection: Promise<Connection> | undefined;

export function getConnection(): Promise<Connection> {
  connection ??= connect().finally(() => (connection = undefined));
  return connection;
}
