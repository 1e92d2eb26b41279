const textures = new Set<number>();
let nextId = 1;

export const gpu = {
  allocate(): number {
    textures.add(nextId);
    return nextId++;
  },
  free: (id: number) => void textures.delete(id),
  count: () => textures.size,
};
