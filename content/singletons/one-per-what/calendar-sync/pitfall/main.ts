import { CalendarSync } from './sync.ts';

function importMeetings(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 20));
}

const presses = ['Ada', 'Ada', 'Bob'].map(async (account) => {
  const outcome = await new CalendarSync(account, importMeetings).run();
  return `${account}: ${outcome}`;
});
console.log((await Promise.all(presses)).join('\n'));
