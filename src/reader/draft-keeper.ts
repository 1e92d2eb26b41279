import { sameFiles, type Files } from '../compiler/files.ts';
import {
  fingerprint,
  isStillStored,
  newDraftId,
  readDrafts,
  removeDraft,
  writeDraft,
  type StoredDraft,
} from './drafts.ts';
import type { StorageProblem, Store } from './store.ts';

/**
 * Keeps the code of one place, for one open page. Storage has no lock between browser tabs, so each
 * page types into a record of its own, and two tabs can only ever add a version.
 */
export class DraftKeeper {
  readonly #store: Store;
  readonly #place: string;
  readonly #original: Readonly<Files>;
  readonly #base: string;
  #ownId = newDraftId();
  /** The draft that the code on screen continues. */
  #held: StoredDraft | undefined;

  constructor(store: Store, place: string, original: Readonly<Files>) {
    this.#store = store;
    this.#place = place;
    this.#original = original;
    this.#base = fingerprint(original);
    this.#held = this.drafts().find(({ state }) => state === 'current');
  }

  get files(): Readonly<Files> {
    return this.#held?.files ?? this.#original;
  }

  /** The lesson's code has changed since the reader started from it. */
  get outdated(): boolean {
    return this.#held?.base !== this.#base && !sameFiles(this.files, this.#original);
  }

  /** Every stored version of this place, newest first. */
  drafts(): StoredDraft[] {
    return readDrafts(this.#store, this.#place);
  }

  /** A version from another tab or an import, which the reader has yet to take or decline. */
  rival(): StoredDraft | undefined {
    return this.drafts().find(
      ({ state, files }) => state !== 'earlier' && !sameFiles(files, this.files),
    );
  }

  /** The reader typed: `files` supersedes the held draft. */
  save(
    files: Readonly<Files>,
    base = this.outdated ? this.#held?.base : undefined,
  ): StorageProblem | undefined {
    const previous = this.#held;
    let next: StoredDraft | undefined;
    if (!sameFiles(files, this.#original)) {
      next = {
        id: this.#ownId,
        place: this.#place,
        base: base ?? this.#base,
        files,
        ...currentNow(),
      };
      const problem = writeDraft(this.#store, next);
      if (problem) return problem;
    }
    this.#held = next;
    if (previous && previous.id !== next?.id && isStillStored(this.#store, previous)) {
      removeDraft(this.#store, previous);
    }
    return undefined;
  }

  /** Other code took over, as by Reset: the held draft stays, as an earlier version. */
  replace(files: Readonly<Files>): StorageProblem | undefined {
    if (this.#held) this.setAside(this.#held);
    this.#held = undefined;
    this.#ownId = newDraftId();
    const known = this.drafts().find((draft) => sameFiles(draft.files, files));
    if (!known || sameFiles(files, this.#original)) return this.save(files);
    this.#held = { ...known, ...currentNow() };
    return writeDraft(this.#store, this.#held);
  }

  /** The reader has seen that the lesson changed, and stays with their code. */
  acceptUpdate(): StorageProblem | undefined {
    return this.save(this.files, this.#base);
  }

  /** Keeps a draft as an earlier version: once, however many records hold its code. */
  setAside(draft: StoredDraft): void {
    const [same, ...copies] = this.drafts().filter(({ files }) => sameFiles(files, draft.files));
    if (writeDraft(this.#store, { ...draft, id: same?.id ?? newDraftId(), state: 'earlier' }))
      return;
    for (const copy of copies) removeDraft(this.#store, copy);
  }

  /** Another tab may have typed on from this page's draft, leaving this screen as its only copy. */
  guardAgainstOtherTabs(): void {
    const held = this.#held;
    // With no rival, the reader deleted the draft on purpose.
    if (!held || !this.rival()) return;
    if (!this.drafts().some(({ files }) => sameFiles(files, held.files))) this.setAside(held);
  }
}

function currentNow(): Pick<StoredDraft, 'state' | 'savedAt'> {
  return { state: 'current', savedAt: new Date().toISOString() };
}
