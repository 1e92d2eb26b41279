import { PracticeBoard, Scoreboard } from './boards.ts';

Scoreboard.get().record(120);
PracticeBoard.get().record(900);

console.log(Scoreboard.get().summary());
console.log(PracticeBoard.get().summary());
