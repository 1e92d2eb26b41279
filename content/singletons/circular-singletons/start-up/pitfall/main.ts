import { getDatabase, getVault } from './services.ts';

await Promise.all([getDatabase(), getVault()]);
console.log('ready');
