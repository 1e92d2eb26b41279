import { expect } from '@playwright/test';

/** Opens the dialog. `paste` searches, and gives the path of each page found. */
export async function openSearch(page) {
  await page.goto('/glossary/');
  await page.getByRole('button', { name: 'Search' }).click();
  const dialog = page.getByRole('dialog');
  async function paste(text) {
    await dialog.getByRole('textbox').fill('');
    await expect(dialog.getByRole('status')).toBeEmpty();
    await page.keyboard.insertText(text);
    await expect(dialog.getByRole('status')).not.toBeEmpty();
    return dialog.locator('ol > li > a').evaluateAll((links) => links.map((a) => a.pathname));
  }
  return { dialog, paste };
}
