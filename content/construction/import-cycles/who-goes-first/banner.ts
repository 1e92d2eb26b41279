import { shopName } from './shop.ts';

console.log('banner for', shopName());
