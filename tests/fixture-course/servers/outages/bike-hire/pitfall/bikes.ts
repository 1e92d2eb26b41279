import { int, post, use } from 'lab/mvc';
import type { ResourceExecutingContext } from 'lab/mvc';

export class Refusal extends Error {}

class OpeningHours {
  onResourceExecuting({ request }: ResourceExecutingContext) {
    const { station } = request.routeValues;
    if (station === 'harbour') throw new Refusal('This station is closed');
    if (station === 'airport') throw new Error('hours.csv has no row 12');
  }
}

@use(new OpeningHours())
export class Bikes {
  @post('/{station}/unlock/{bike}', int('bike'))
  unlock(bike: number) {
    if (bike === 2) throw new Refusal('This bike is reserved');
    if (bike === 3) throw new Error('Lock firmware 4.1 timed out');
    return `Bike ${bike} is unlocked`;
  }
}
