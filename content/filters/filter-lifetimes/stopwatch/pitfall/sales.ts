import { get } from 'lab/mvc';
import { clock } from './clock.ts';

export class Sales {
  @get('/report')
  async report() {
    await clock.sleep(1000);
    return 'Up 4%';
  }

  @get('/ping')
  ping() {
    return 'pong';
  }
}
