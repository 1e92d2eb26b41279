const percentages: number[] = [];
let initialized = false;

export function initialize(): void {
  if (initialized) return;
  console.log('loading the tax rules');
  percentages.push(15, 5);
  initialized = true;
}

export function taxOn(price: number): number {
  initialize();
  const total = percentages.reduce((sum, percent) => sum + percent, 0);
  return (price * total) / 100;
}
