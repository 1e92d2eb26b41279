import { fetchCapitals } from './server.ts';

export class Atlas {
  private capitals = new Map<string, string>();
  private readonly ready = fetchCapitals().then((capitals) => {
    this.capitals = capitals;
  });

  async capitalOf(country: string): Promise<string | undefined> {
    await this.ready;
    return this.capitals.get(country);
  }

  async count(): Promise<number> {
    return this.capitals.size;
  }
}

const atlas = new Atlas();
console.log(`${await atlas.count()} countries`);
console.log('capital of Peru:', await atlas.capitalOf('Peru'));
