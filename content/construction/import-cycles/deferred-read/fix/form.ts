import { Status } from './order.ts';

interface Field {
  label: string;
  options?: object;
}

const fields = (): Field[] => [{ label: 'Status', options: Status }];

export function renderForm(): string {
  return fields().map(renderField).join('\n');
}

function renderField({ label, options }: Field): string {
  const allowed = options ? Object.values(options) : ['(anything)'];
  return `${label} is one of: ${allowed.join(', ')}`;
}
