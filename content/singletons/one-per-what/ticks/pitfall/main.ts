import { job } from './job.ts';
import { recover } from './mail.ts';

let ticks = 0;
const timer = setInterval(async () => {
  console.log('tick', ++ticks);
  if (ticks === 3) {
    clearInterval(timer);
    setTimeout(recover, 20);
  }
  await job.run();
}, 20);
