import { atEnd, explore, pause, task, watch } from 'lab/schedule';

await explore(async () => {
  const { Database } = await import('./database.ts');
  const queries: string[] = [];
  for (const name of ['Ada', 'Bob']) {
    task(name, async () => {
      await Database.get();
      await pause();
      queries.push(name);
    });
  }
  watch(() => ({ opened: Database.opened, queries }));
  atEnd('Ada is first', () => queries[0] === 'Ada');
});
