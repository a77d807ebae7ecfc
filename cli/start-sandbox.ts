import { createSandbox } from '../sandbox/app.js';
import { lockAdmins } from '../src/domain/access/admins.js';
import { commitChange } from '../src/domain/events/commit.js';
import { configureProvider } from '../src/domain/providers/service.js';
import { Admin } from '../src/model/admins/admin.js';
import { Member } from '../src/model/admins/member.js';
import { ClientRow } from '../src/model/applications/client-row.js';
import { AccountFeature, Application } from '../src/model/applications/application.js';
import { ProviderConfig } from '../src/model/applications/provider-config.js';
import { SYSTEM } from '../src/model/events/event.js';
import type { Runtime } from '../src/model/runtime.js';
import type { Wiring } from './wiring.js';

/** The same everywhere, so that examples can be pasted as they are. */
const DEMO_APPLICATION_ID = '00000000-0000-4000-8000-000000000001';
const DEMO_TERMINAL_ID = '00000000-0000-4000-8000-000000000002';

/** Creates the demo application, or mends what would stop the demo. Other changes to it are kept. */
async function ensureDemoApplication(runtime: Runtime, sandboxUrl: string): Promise<void> {
  const applicationId = DEMO_APPLICATION_ID;
  const now = runtime.clock.now();
  const hasSandbox = await runtime.db.transaction(async (em) => {
    await lockAdmins(em);
    const application =
      (await em.findOne(Application, applicationId)) ??
      em.create(Application, {
        id: applicationId,
        name: 'Demo',
        accountFeatures: Object.values(AccountFeature),
        createdAt: now,
        updatedAt: now,
      });
    application.deletedAt = null;
    await em.flush();
    const clientWith = async (id: string, clientName: string | null): Promise<ClientRow> =>
      (await em.findOne(ClientRow, id)) ??
      em.create(ClientRow, { id, applicationId, clientName, createdAt: now, updatedAt: now });
    const site = await clientWith(applicationId, null);
    site.redirectUris = [...new Set([...site.redirectUris, `${sandboxUrl}/demo/callback`])];
    const terminal = await clientWith(DEMO_TERMINAL_ID, 'Terminal');
    terminal.deletedAt = null;
    terminal.grants = [...new Set([...terminal.grants, 'device_code' as const])];
    const [firstAdmin] = await em.findAll(Admin, { orderBy: { id: 'asc' }, limit: 1 });
    if (firstAdmin && !(await em.count(Member, { applicationId }))) {
      em.create(Member, { applicationId, adminId: firstAdmin.id, role: 'owner', createdAt: now });
    }
    return em.count(ProviderConfig, { applicationId, slug: 'sandbox', deletedAt: null });
  });
  if (!hasSandbox)
    await commitChange(runtime, SYSTEM, (change) =>
      configureProvider(change, applicationId, { providerId: 'sandbox' }),
    );
}

export async function startSandbox(
  { settings, clock, serve }: Wiring,
  runtime: Runtime,
  options: { sandboxUrl: string; secret: string },
): Promise<void> {
  const { apiUrl, gateUrl, sandboxPort } = settings;
  const handle = await createSandbox({
    ...options,
    apiUrl,
    gateUrl,
    clock,
    demoApplicationId: DEMO_APPLICATION_ID,
  });
  // Listening comes first: a second `postern dev` that finds the port taken must change nothing.
  await serve({ name: 'sandbox', handle }, { port: sandboxPort, portSetting: 'POSTERN_SANDBOX_PORT' });
  await ensureDemoApplication(runtime, options.sandboxUrl);
}
