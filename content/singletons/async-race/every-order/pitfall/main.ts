import { atEnd, explore, pause, task, watch } from 'lab/schedule';

export function twoRequests(): void {
  let opened = 0;
  let connection: number | undefined;

  async function open(): Promise<number> {
    const id = ++opened;
    await pause('finish opening');
    return id;
  }

  async function getConnection(): Promise<number> {
    connection ??= await open();
    return connection;
  }

  task('Request A', getConnection);
  task('Request B', getConnection);
  watch(() => ({ opened }));
  atEnd('one connection is opened', () => opened === 1);
}

await explore(twoRequests);
