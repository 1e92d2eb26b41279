// A printable chapter's text describes pictures, and a picture is drawn only from a run.
import { element, required } from '../../../dom/element.ts';
import { count } from '../../../reader/wording.ts';
import { finishedRun } from '../../../sandbox/services/finished-run.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { picturesOf } from '../../../sandbox/ui/pictures.ts';
import { readSandbox } from '../../../sandbox/ui/read-markup.ts';

/** Runs the pitfall of each demo that may draw something, as it was published, and adds its picture. */
export function drawPrintedPictures(): void {
  const status = required(document, '#picture-status');
  const notices = new Notices(status, required(document, 'h1'));
  const paths = status.dataset.samples?.split(' ') ?? [];
  const waiting = [...document.querySelectorAll<HTMLElement>('lab-sandbox')].filter(({ dataset }) =>
    paths.includes(dataset.sample ?? ''),
  );
  if (waiting.length === 0) return;
  const missing: string[] = [];

  void notices.attempt('What the pictures need', async () => {
    notices.show('state', {
      text: 'The pictures are being drawn, from real runs. Wait for them before you print.',
    });
    for (let root; (root = waiting[0]); waiting.shift()) {
      const { tabs, check, compiledUrl: url = '' } = readSandbox(root);
      const source = {
        files: tabs[0]?.code?.files ?? {},
        check,
        precompiled: { url, variant: 'pitfall' },
      };
      const run = await finishedRun(source, { pictures: true });
      if (run.obstacle) missing.push(run.obstacle.problem);
      const pictures = picturesOf(run, () => location.reload());
      required(root, '[data-panel=pitfall]').append(
        element('div', { class: 'lab-pictures' }, ...pictures),
      );
    }
    const text = missing[0]
      ? `The pictures of ${count(missing, 'sample')} could not be drawn. ${missing[0]}`
      : 'The pictures are drawn, and the chapter is ready to print.';
    notices.show('state', { text, tone: missing[0] ? 'problem' : 'info' });
  });
}
