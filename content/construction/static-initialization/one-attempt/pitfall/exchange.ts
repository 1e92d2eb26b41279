import { readRate } from './settings.ts';

export class Exchange {
  static #rate: number;

  static {
    this.#rate = readRate();
  }

  static toEuros(dollars: number): number {
    return dollars * this.#rate;
  }
}
