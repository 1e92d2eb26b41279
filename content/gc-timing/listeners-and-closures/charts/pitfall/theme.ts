const listeners = new Set<() => void>();

export const theme = {
  onChange(listener: () => void, signal?: AbortSignal): void {
    listeners.add(listener);
    signal?.addEventListener('abort', () => listeners.delete(listener));
  },
  change(): void {
    for (const listener of listeners) listener();
  },
};
