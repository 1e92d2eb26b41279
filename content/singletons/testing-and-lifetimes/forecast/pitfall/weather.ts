const temperatures: Record<string, number> = { Oslo: 3, Cairo: 31, Lima: 19 };

export const stats = { compilations: 0 };

export function compileTemplate(): (city: string, degrees: number) => string {
  stats.compilations += 1;
  return (city, degrees) => `${city}: ${degrees} °C`;
}

export async function temperatureIn(city: string): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return temperatures[city];
}
