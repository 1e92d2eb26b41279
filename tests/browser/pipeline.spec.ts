import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.ts';

const program = (refusal) => `
import { createApp, get, unauthorized, type AuthorizationFilterContext } from 'lab/mvc';
class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (!context.user) ${refusal};
  }
}
class Reports {
  @get('/sales')
  sales() { return '<b>secret</b>'; }
}
const app = createApp(Reports);
app.filters.add(new SignedIn());
await app.send('GET /sales', { user: 'ada' });
await app.send('GET /sales');
`;

test.use({ plainEditor: true, viewport: { width: 360, height: 800 } });

test('the pipeline picture works by keyboard, has a text form and follows edits', async ({
  page,
  openPlayground,
}) => {
  const sandbox = await openPlayground(program('context.response.statusCode = 401'));
  await sandbox.run();
  const picture = sandbox.root.getByRole('group', { name: 'Request pipeline' });
  const caption = picture.locator('[aria-live]');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await picture.getByRole('radio', { name: 'GET /sales as ada → 200' }).focus();
  await press('ArrowDown');
  await expect(caption).toHaveText(
    'Step 8 of 8. The response is 401, with the body “<b>secret</b>”',
  );
  await press('Tab', 'Tab', 'Home', 'ArrowRight', 'Tab', 'Enter');
  await expect(caption).toHaveText('Step 3 of 8. SignedIn (authorization filter): sets status 401');
  await expect(picture.locator('[data-current]')).toContainText('SignedIn');
  await expect(picture.locator('svg path')).toHaveCount(2);

  await sandbox.write(program('context.result = unauthorized()'));
  await sandbox.run();
  await picture.getByRole('radio', { name: 'GET /sales → 401' }).check();
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(picture.getByRole('listitem')).toHaveText([
    'GET /sales arrives',
    'Route /sales',
    'SignedIn (authorization filter): turns back: sets a 401 result',
    'Execute the result: sets status 401',
    'The response is 401, with no body',
  ]);
  await expect(
    picture.getByText('Skipped: Create the controller; Bind the model; Reports.sales.'),
  ).toBeVisible();

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect((await new AxeBuilder({ page }).include('.pipeline').analyze()).violations).toEqual([]);
});

test("the picture opens on a failed check's request, with its exception", async ({
  openSample,
}) => {
  const sandbox = await openSample('/servers/outages/#bike-hire');
  await sandbox.run();
  const picture = sandbox.root.getByRole('group', { name: 'Request pipeline' });
  await expect(picture.getByRole('radio', { checked: true })).toHaveAccessibleName(
    '✗ Check 2: POST /harbour/unlock/8 → 500',
  );
  await expect(picture.locator('[aria-live]')).toContainText(
    'unhandled Error: This station is closed',
  );
});
