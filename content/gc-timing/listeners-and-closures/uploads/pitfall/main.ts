import { alive, collect, watch } from 'lab/gc';
import { Agent } from './agent.ts';

export const agent = new Agent();

async function backUp(name: string): Promise<void> {
  const result = await agent.upload(watch({ name }, name)).catch(String);
  console.log(`${name}: ${result}`);
}

await backUp('taxes.pdf');
await backUp('locked.db');
await collect();
console.log('in memory:', alive());
