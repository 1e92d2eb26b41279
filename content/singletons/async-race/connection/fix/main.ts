import { open, type Connection } from './database.ts';

let connection: Promise<Connection> | undefined;

function getConnection(): Promise<Connection> {
  if (!connection) {
    connection = open();
  }
  return connection;
}

export const [first, second] = await Promise.all([
  getConnection(),
  getConnection(),
]);
console.log('the requests got', first, 'and', second);
