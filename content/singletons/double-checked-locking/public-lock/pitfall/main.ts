import { atEnd, explore, task } from 'lab/schedule';

export async function checkoutDuringBackup(): Promise<void> {
  const { getRates } = await import('./tax.ts');
  const { backUp } = await import('./backup.ts');

  const checkout = task('Checkout', getRates);
  const backup = task('Backup', backUp);
  atEnd('both finish', () => !!checkout.result && !!backup.result);
}

await explore(checkoutDuringBackup);
