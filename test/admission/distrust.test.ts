import { send } from '../imports/moving.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const MORE_THAN_TWO_BATCHES = 1100;

test.each([
  ['trustEmail', { trust_email: false }],
  ['emailDomains', { email_domains: ['acme.example'] }],
])(
  'a change of %s reaches every email, even if the provider is deleted before its job runs',
  async (_, changes) => {
    const shop = await postern.createApplication({}, ['github']);
    const users = Array.from({ length: MORE_THAN_TWO_BATCHES }, (_, index) => {
      const address = { email: `user${index}@example.com`, emailVerified: true };
      return {
        ...address,
        externalId: `${index}`,
        identities: [{ provider: 'github', providerUserId: `${index + 1}`, ...address }],
      };
    });
    for (let at = 0; at < users.length; at += 500) await send(shop, { users: users.slice(at, at + 500) });
    const verified = () =>
      postern.sql(`select from users where application_id = '${shop.id}' and email_verified`);
    expect(await verified()).toHaveLength(users.length);

    // As if another process had taken the job, and then stalled.
    const { id } = await shop.config('github');
    const kind = 'trust_email' in changes ? 'distrust_addresses' : 'confine_emails';
    await postern.sql(`insert into background_jobs (kind, row_id, lane, run_at, locked_at, locked_by)
                     values ('${kind}', '${id}', '${kind}:', now(), now(), '${id}')`);
    await shop.reconfigure('github', changes);
    await postern.admin.mutate(`deleteProvider(id: "${id}")`);
    const linked = `select from connections where provider_config_id = '${id}'`;
    await eventually(async () => expect(await postern.sql(linked)).toEqual([]));
    await postern.sql(
      `update background_jobs set locked_at = null, locked_by = null where locked_by = '${id}'`,
    );
    await postern.runJobs();

    expect(await verified()).toEqual([]);
  },
);
