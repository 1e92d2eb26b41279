const boxes: Record<string, number> = { north: 120, south: 80 };

export async function countBox(name: string): Promise<number> {
  console.log(`${name}: ${boxes[name]}`);
  return boxes[name];
}
