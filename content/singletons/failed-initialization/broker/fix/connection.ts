import { connect, type Connection } from './broker.ts';

let connection: Promise<Connection> | undefined;

export function getConnection(): Promise<Connection> {
  connection ??= connect().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}
