import { expect } from '@playwright/test';

export const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));
export const press = (page, name) => page.getByRole('button', { name }).click();

export async function importFile(page, name, buffer) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Import a file');
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer });
  const notices = page.locator('.lab-notices');
  await expect(notices).toContainText(name);
  return notices.textContent();
}
