import { alive, collect, watch } from 'lab/gc';
import { MailBadge } from './badge.ts';
import { leavePage } from './page.ts';

function showAndRemove(): void {
  const badge = watch(new MailBadge(), 'badge');
  badge.remove();
}

showAndRemove();
await collect();
console.log('in memory:', alive());
leavePage();
