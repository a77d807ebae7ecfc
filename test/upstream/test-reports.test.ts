import { usePostern } from '../support/postern.js';

const postern = usePostern();

test.each([
  [{ client_secret: 'a wrong secret' }, true],
  [{ client_id: 'another', client_secret: 'its secret' }, true],
  [{ scopes: ['openid'] }, true],
  [{ trust_email: false }, true],
  [{ display_name: 'Work', is_enabled: false, auto_provision: false, optional_scopes: ['drive'] }, false],
])('after saving %j, the last test is outdated: %s', async (changes, isOutdated) => {
  const shop = await postern.createApplication({}, ['google']);
  const { id } = await shop.config('google');
  const check = () =>
    postern.admin.mutate(`checkProvider(providerConfigId: "${id}")`, 'report { isOutdated }');
  const lastTest = async () =>
    (await shop.read('providerConfigs { lastTest { isOutdated } }')).providerConfigs[0].lastTest;
  expect((await check()).report).toEqual({ isOutdated: false });
  await shop.reconfigure('google', changes);
  expect(await lastTest()).toEqual({ isOutdated });
  await check();
  expect(await lastTest()).toEqual({ isOutdated: false });
});
