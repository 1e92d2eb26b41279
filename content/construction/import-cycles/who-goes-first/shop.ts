import './banner.ts';

export function shopName(): string {
  return 'Corner Books';
}
console.log('shop runs');
