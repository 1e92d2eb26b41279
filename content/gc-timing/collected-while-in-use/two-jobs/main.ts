import { alive, collect, watch } from 'lab/gc';

class Job {
  done = false;

  print(): Promise<void> {
    return collect().then(() => console.log(alive()));
  }

  save(after: Promise<void>): Promise<void> {
    return after.then(() => void (this.done = true));
  }
}

function start(): void {
  const printing = watch(new Job(), 'printer').print();
  watch(new Job(), 'saver').save(printing);
}

start();
