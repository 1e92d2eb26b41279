import { countBox } from './boxes.ts';

export const tally = {
  total: 0,

  async addBox(name: string): Promise<void> {
    this.total += await countBox(name);
  },
};

await Promise.all([tally.addBox('north'), tally.addBox('south')]);
console.log('total:', tally.total);
