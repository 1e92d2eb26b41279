export async function fetchCapitals(): Promise<Map<string, string>> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return new Map([
    ['Peru', 'Lima'],
    ['Ghana', 'Accra'],
  ]);
}
