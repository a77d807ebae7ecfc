import { isObjectType } from 'graphql';
import { schema } from '../../src/api/graphql/schema.js';
import { person, pkce } from '../support/application.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { SECRET, usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const postern = usePostern();

test('neither the database nor the log holds a secret in the clear', async () => {
  const fromProvider: string[] = [];
  postern.emulator.intercept('oauth2.googleapis.com/token', async ({ form }, usual) => {
    const answer = await usual();
    const { access_token, refresh_token, id_token } = answer.body as Record<string, string>;
    fromProvider.push(
      ...[access_token, refresh_token, id_token, form.code, form.code_verifier].filter(Boolean),
    );
    return answer;
  });
  postern.emulator.intercept('/revoke', () => ({ status: 503, body: 'down' }));
  const receiver = await startReceiver();
  const application = await postern.createApplication({ client_type: 'confidential' }, []);
  const { clientSecret } = await application.configure('google');
  const key = await application.keyClient('read');
  const webhook = await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${receiver.url}", events: ["*"] })`,
    'secret',
  );
  const hook = await postern.admin.mutate(
    `setLoginHook(applicationId: "${application.id}", input: { url: "${receiver.url.replace('//', '//hook:the-hook-password@')}" })`,
    'secret',
  );
  const { url } = await postern.admin.mutate(
    `inviteMember(applicationId: "${application.id}", input: { role: ADMIN })`,
    'url',
  );

  const approval = { refreshToken: true };
  const [who, revoked] = [person(), await application.login(person(), { approval })];
  const tokens = await application.login(who, { approval });
  const { body: refreshed } = await application.refresh(tokens.refresh_token);
  const link = await application.authorize(person(), {
    approval,
    parameters: { intent: 'link', ...pkce().parameters },
  });
  await postern.admin.mutate(
    `revokeConnection(id: "${(await application.connectionsOf(revoked.userId))[0].id}")`,
  );
  await application.reconfigure('google', { client_secret: 'a-wrong-secret' });
  await application.authorize(person());
  await new DashboardClient(postern.apiUrl)
    .signIn({ ...ADMIN, password: 'a mistyped password' })
    .catch(() => undefined);
  await postern.runJobs();
  receiver.close();

  const secrets = [
    ...fromProvider,
    ...[hook.secret, 'the-hook-password'],
    ...[clientSecret, 'a-wrong-secret', application.secret, key.key, webhook.secret, url.split('=')[1]],
    ...[
      tokens.code,
      link.code,
      tokens.access_token,
      tokens.refresh_token.slice(4, 36),
      refreshed.access_token,
    ],
    ...[ADMIN.password, 'a mistyped password', SECRET, ...postern.admin.browser.cookies.values()],
  ];
  expect(fromProvider.length).toBeGreaterThanOrEqual(15);
  const [dump, log] = [await postern.dump(), postern.logLines.join('')];
  expect(dump).toContain(who.email);
  expect(log).toContain('/oauth/google/callback');
  const spellings = (secret: string) => [
    secret,
    ...(['hex', 'base64url'] as const).map((as) => Buffer.from(secret).toString(as)),
  ];
  const everything = dump + log + JSON.stringify(receiver.received);
  expect(secrets.flatMap(spellings).filter((secret) => everything.includes(secret))).toEqual([]);
  expect(dump).not.toMatch(/PRIVATE KEY|"d\\*":/);
});

test('a sealed value does not open in another row', async () => {
  const { sealer } = postern.api().runtime;
  const sealed = sealer.seal({ table: 'connections', id: 'a' }, 'token');
  expect(sealer.open({ table: 'connections', id: 'a' }, sealed)).toBe('token');
  expect(() => sealer.open({ table: 'connections', id: 'b' }, sealed)).toThrow();
  expect(() => sealer.open({ table: 'webhooks', id: 'a' }, sealed)).toThrow();
});

test('only the payloads that hand a secret out have a field for one', () => {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => name !== 'Mutation')
    .flatMap((type) =>
      Object.values(type.getFields()).map((field) => ({
        name: `${type.name}.${field.name}`,
        type: String(field.type),
      })),
    )
    .filter(
      ({ name, type }) => type.startsWith('String') && /(secret|token|key|hash|password|sealed)$/i.test(name),
    );
  expect(fields.map(({ name }) => name).sort()).toEqual([
    'CreateApiKeyPayload.key',
    'CreateApplicationPayload.clientSecret',
    'CreateClientPayload.clientSecret',
    'CreateResourcePayload.secret',
    'CreateWebhookPayload.secret',
    'GeneratedSecret.secret',
    'IssueProviderTokenPayload.accessToken',
    'RotateClientSecretPayload.clientSecret',
    'RotateLoginHookSecretPayload.secret',
    'RotateResourceSecretPayload.secret',
    'RotateWebhookSecretPayload.secret',
    'SetLoginHookPayload.secret',
    'StartTotpSetupPayload.secret',
    'UpdateApplicationPayload.clientSecret',
    'UpdateClientPayload.clientSecret',
  ]);
});
