import { Player, Queue } from './jukebox.ts';

try {
  Queue.get().add('Prelude');
  Queue.get().add('Fugue');
  console.log('playing:', Player.get().playing);
  Player.get().skip();
  console.log('playing:', Player.get().playing);
} catch (error) {
  console.log(String(error));
}
