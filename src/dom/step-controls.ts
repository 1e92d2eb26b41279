import { button, element } from './element.ts';

export interface StepControls {
  node: HTMLElement;
  slider: HTMLInputElement;
  next: HTMLButtonElement;
  /** Steps count from 0. */
  goTo(index: number): void;
}

/**
 * Back, a slider and Next. With `wraps`, the first step follows the last, which lets Next start a
 * walk from a finished picture.
 */
export function stepControls(
  count: number,
  onStep: (index: number) => void,
  { wraps = false } = {},
): StepControls {
  const slider = element('input', { type: 'range', min: 1, max: count, 'aria-label': 'Step' });
  const back = button('Back', () => goTo(slider.valueAsNumber - 2));
  const next = button('Next', () => goTo(slider.valueAsNumber));

  function goTo(wanted: number): void {
    const index = wraps ? (wanted + count) % count : Math.max(0, Math.min(count - 1, wanted));
    slider.valueAsNumber = index + 1;
    // Not `disabled`, which would drop the focus.
    back.ariaDisabled = String(!wraps && index === 0);
    next.ariaDisabled = String(!wraps && index === count - 1);
    onStep(index);
  }
  slider.addEventListener('input', () => goTo(slider.valueAsNumber - 1));
  const node = element('div', { class: 'lab-step-controls' }, back, slider, next);
  return { node, slider, next, goTo };
}
