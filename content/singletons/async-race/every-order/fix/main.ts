import { atEnd, explore, pause, task, watch } from 'lab/schedule';

export function twoRequests(): void {
  let opened = 0;
  let connection: Promise<number> | undefined;

  async function open(): Promise<number> {
    const id = ++opened;
    await pause('finish opening');
    return id;
  }

  function getConnection(): Promise<number> {
    connection ??= open();
    return connection;
  }

  task('Request A', getConnection);
  task('Request B', getConnection);
  watch(() => ({ opened }));
  atEnd('one connection is opened', () => opened === 1);
}

await explore(twoRequests);
