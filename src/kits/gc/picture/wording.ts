import { counted } from '../../picture.ts';
import type { Life, Moment } from './timeline.ts';

const MAX_OUTPUT_LENGTH = 160;

const HEADINGS: Partial<Record<Moment['kind'], string>> = {
  created: 'Created',
  disposed: 'Disposed',
  finalized: 'Finalized',
  survived: 'Survived',
  end: 'Not collected by the end',
};

export function describeMoment({ kind, lives, text }: Moment): string {
  if (kind === 'abandoned') return 'The engine did not collect';
  if (HEADINGS[kind]) return `${HEADINGS[kind]}: ${lives.map(({ name }) => name).join(', ')}`;
  return text.length > MAX_OUTPUT_LENGTH ? `${text.slice(0, MAX_OUTPUT_LENGTH)}…` : text;
}

export function describeLife({ survived, disposals, finalized }: Life): string {
  return [
    disposals > 0 && `disposed${disposals > 1 ? ` ${disposals} times` : ''}`,
    survived > 0 && `survived ${counted(survived, 'collection')}`,
    finalized ? 'finalized' : 'not collected',
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeOmissions(objects: number, events: number): string {
  const parts = [
    objects > 0 && counted(objects, 'more object'),
    events > 0 && counted(events, 'later event'),
  ];
  return `There is no room to draw ${parts.filter(Boolean).join(' and ')}.`;
}
