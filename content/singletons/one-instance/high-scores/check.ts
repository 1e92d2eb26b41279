import { check, expect } from 'lab/check';

check('asking twice gives the same board', async () => {
  const { PracticeBoard, Scoreboard } = await import('./boards.ts');
  expect(Scoreboard.get()).toBe(Scoreboard.get());
  expect(PracticeBoard.get()).toBe(PracticeBoard.get());
});

check('scores stay apart when the ranked board opens first', async () => {
  const { PracticeBoard, Scoreboard } = await import('./boards.ts');
  Scoreboard.get().record(30);
  PracticeBoard.get().record(70);
  expect(Scoreboard.get().summary()).toBe('Ranked best: 30');
  expect(PracticeBoard.get().summary()).toBe('Practice best: 70');
});

check('scores stay apart when the practice board opens first', async () => {
  const { PracticeBoard, Scoreboard } = await import('./boards.ts');
  PracticeBoard.get().record(15);
  Scoreboard.get().record(45);
  expect(PracticeBoard.get().summary()).toBe('Practice best: 15');
  expect(Scoreboard.get().summary()).toBe('Ranked best: 45');
});
