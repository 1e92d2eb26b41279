import { required } from '../../../dom/element.ts';
import type { SandboxModel } from '../../model/sandbox-model.ts';
import type { Notices } from '../notices.ts';
import type { MoreSection } from './result.ts';

type SectionLoader = () => Promise<MoreSection[]>;

/** The panel under More. What fills it is downloaded when it is first opened. */
export class More {
  readonly #toggle: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #model: SandboxModel;
  readonly #notices: Notices;
  readonly #loaders: SectionLoader[] = [];

  constructor(root: HTMLElement, model: SandboxModel, notices: Notices) {
    this.#toggle = required(root, '[data-action=more]');
    this.#panel = required(root, '.lab-more');
    this.#model = model;
    this.#notices = notices;
  }

  add(load: SectionLoader): void {
    this.#loaders.push(load);
  }

  async toggle(): Promise<void> {
    this.#show(this.#toggle.ariaExpanded !== 'true');
    if (!this.#panel.hasChildNodes()) await this.#fill();
    this.#panel.scrollIntoView({ block: 'nearest' });
  }

  async #fill(): Promise<void> {
    const parts = await this.#notices.attempt(
      'The More menu',
      () => Promise.all([import('./panel.ts'), Promise.all(this.#loaders.map((load) => load()))]),
      () => this.toggle(),
    );
    if (!parts) return this.#show(false);
    const [{ drawMore }, sections] = parts;
    if (!this.#panel.hasChildNodes()) this.#panel.append(...drawMore(sections.flat(), this.#model));
  }

  #show(open: boolean): void {
    this.#toggle.ariaExpanded = String(open);
    this.#panel.hidden = !open;
  }
}
