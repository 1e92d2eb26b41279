import { File } from './file.ts';

function load(): Promise<string> {
  return new File('orders.csv').read();
}

console.log(await load().catch(String));
