export const account = { credits: 500 };
export const printed: number[] = [];

export function print(pages: number): string {
  printed.push(pages);
  return `Printing ${pages} pages`;
}
