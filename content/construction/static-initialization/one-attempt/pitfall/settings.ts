export const settings: { rate?: number } = {};

export function readRate(): number {
  console.log('reading the rate');
  if (!settings.rate) throw new Error('no exchange rate is set');
  return settings.rate;
}
