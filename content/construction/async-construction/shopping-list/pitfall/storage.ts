export interface Storage {
  read(): Promise<string[]>;
}

export const pause = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, 10));

/** Storage that answers, a moment later, with these items or this error. */
export function storageWith(saved: string[] | Error): Storage {
  return {
    async read() {
      await pause();
      if (saved instanceof Error) throw saved;
      return [...saved];
    },
  };
}
