import { Lock } from 'lab/schedule';

const connection = new Lock('the connection');

/** There is one connection, so its users take turns. */
export function withConnection<T>(work: () => T): Promise<Awaited<T>> {
  return connection.run(work);
}
