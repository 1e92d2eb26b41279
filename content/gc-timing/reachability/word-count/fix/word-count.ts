export interface Draft {
  readonly text: string;
}

const counts = new WeakMap<Draft, number>();

export function wordCount(draft: Draft): number {
  const count = counts.get(draft) ?? draft.text.split(' ').length;
  counts.set(draft, count);
  return count;
}
