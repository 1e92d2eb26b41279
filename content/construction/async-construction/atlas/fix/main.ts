import { fetchCapitals } from './server.ts';

export class Atlas {
  private readonly capitals = fetchCapitals();

  async capitalOf(country: string): Promise<string | undefined> {
    return (await this.capitals).get(country);
  }

  async count(): Promise<number> {
    return (await this.capitals).size;
  }
}

const atlas = new Atlas();
console.log(`${await atlas.count()} countries`);
console.log('capital of Peru:', await atlas.capitalOf('Peru'));
