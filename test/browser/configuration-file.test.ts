import { readFile } from 'node:fs/promises';
import { apply, exportOf, management, MANAGEMENT_KEY } from '../configuration/applying.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { button, link, see, useChromium } from './visitor.js';

describeWithChromium('configuration as code in the dashboard', () => {
  const postern = usePostern({ POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY });
  const visit = useChromium();

  test('downloads an application’s file, and names the management key in the audit log', async () => {
    const shop = await postern.createApplication();
    await apply(management(postern), { id: shop.id, description: 'From git', owners: ['ops@example.com'] });
    const page = await visit(`${postern.apiUrl}${shop.path}/settings`, { as: postern.admin });
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download configuration').click(),
    ]);
    expect(file.suggestedFilename()).toBe('postern.yaml');
    expect(await readFile(await file.path(), 'utf8')).toBe(await exportOf(postern.admin, shop.id));

    await link(page, 'Audit log').click();
    await see(page, `Management key ${(await shop.events('application.updated'))[0].actor.name}`);
  });
});
