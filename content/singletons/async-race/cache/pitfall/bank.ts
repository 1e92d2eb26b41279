const rates: Record<string, number> = { EUR: 1.1, GBP: 1.3 };

export async function fetchRate(currency: string): Promise<number> {
  console.log('fetching', currency);
  await new Promise((resolve) => setTimeout(resolve, 20));
  return rates[currency];
}
