import { readRate } from './settings.ts';

export class Exchange {
  static #rate: number | undefined;

  static load(): number {
    return (this.#rate = readRate());
  }

  static toEuros(dollars: number): number {
    return dollars * (this.#rate ?? this.load());
  }
}
