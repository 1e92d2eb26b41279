export interface Draft {
  readonly text: string;
}

const counts = new Map<Draft, number>();

export function wordCount(draft: Draft): number {
  const count = counts.get(draft) ?? draft.text.split(' ').length;
  counts.set(draft, count);
  return count;
}
