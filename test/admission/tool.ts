import { decodeJwt } from 'jose';
import type { Person } from '../fakes/emulator.js';
import { person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import type { TestPostern } from '../support/postern.js';

export const TEAM = 'github:acme/platform';
export const GITHUB = { provider: 'github', parameters: { scope: 'openid profile email groups' } };
export const GOOGLE = { ...GITHUB, provider: 'google' };

export const member = (details: Partial<Person> = {}) => person({ groups: ['acme/platform'], ...details });

export type Tool = ReturnType<typeof toolOf>;

/** An application, with what these tests ask of it again and again. */
export function toolOf(app: TestApplication) {
  const { admin } = app.at;

  async function tryLink({ access_token }: { access_token: string }, who: Person, provider: string) {
    const { verifier, parameters } = pkce();
    const { code } = await app.authorize(who, { provider, parameters: { ...parameters, intent: 'link' } });
    const fields = { code, code_verifier: verifier, redirect_uri: REDIRECT_URI };
    return app.post('/oauth/link', fields, { authorization: `Bearer ${access_token}` });
  }

  return Object.assign(app, {
    allow: (...allowlist: string[]) => admin.data('PUT', app.path, { allowlist }),
    recheck: (userId: string) => admin.mutate(`recheckUser(id: "${userId}")`, 'user { groups }'),
    user: async (id: string, fields = 'groups') => (await app.read(`user(id: "${id}") { ${fields} }`)).user,
    userCount: async () => (await app.read('users { totalCount }')).users.totalCount,
    refusal: async (who: Person, options = GITHUB) => (await app.authorize(who, options)).error_code,

    updateUser: (id: string, input: object, fields = 'id') =>
      admin.query(
        `mutation ($input: UpdateUserInput!) {
          updateUser(id: "${id}", input: $input) { user { ${fields} } errors { code field message } }
        }`,
        { input },
      ),

    /** The claims of the next access token, or null if the session has ended. */
    async next(session: { refresh_token: string }) {
      const { body } = await app.refresh(session.refresh_token);
      if (body.error === 'invalid_grant') return null;
      session.refresh_token = body.refresh_token;
      return decodeJwt(body.access_token);
    },

    tryLink,
    async link(...args: Parameters<typeof tryLink>) {
      expect((await tryLink(...args)).status).toBe(200);
    },
  });
}

/** With Google, and GitHub looking for `acme` and `acme/platform`. */
export async function createTool(postern: TestPostern, ...allowlist: string[]) {
  const tool = toolOf(await postern.createApplication({}, ['google']));
  await tool.configure('github', { groups: ['acme', 'acme/platform'] });
  await tool.allow(...allowlist);
  return tool;
}
