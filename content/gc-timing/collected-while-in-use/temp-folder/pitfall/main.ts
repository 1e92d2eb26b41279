import { install } from './install.ts';

console.log(await install().catch(String));
