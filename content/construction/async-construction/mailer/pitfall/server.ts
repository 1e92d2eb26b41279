export const networkDelay = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, 10));

export async function fetchOptOuts(): Promise<string[]> {
  await networkDelay();
  return ['bo'];
}
