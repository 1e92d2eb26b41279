const percentages: number[] = [];

export function initialize(): void {
  console.log('loading the tax rules');
  percentages.push(15, 5);
}

export function taxOn(price: number): number {
  initialize();
  const total = percentages.reduce((sum, percent) => sum + percent, 0);
  return (price * total) / 100;
}
