import { watch } from 'lab/gc';

type Listener = (degrees: number) => void;

export class Sensor {
  #listeners: WeakRef<Listener>[] = [];

  listenWeakly(listener: Listener): void {
    this.#listeners.push(new WeakRef(watch(listener, 'listener')));
  }

  emit(degrees: number): void {
    this.#listeners = this.#listeners.filter((ref) => ref.deref());
    for (const ref of this.#listeners) ref.deref()?.(degrees);
  }
}
