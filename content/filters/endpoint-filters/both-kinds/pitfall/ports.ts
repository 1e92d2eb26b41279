import { post } from 'lab/mvc';

export class Ports {
  @post('/ports')
  add() {
    return 'Port saved';
  }
}

export const saveReading = () => 'Reading saved';
