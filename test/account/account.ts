// An application whose users manage their own accounts, through the API and on the page.
import { toolOf } from '../admission/tool.js';
import type { Person } from '../fakes/emulator.js';
import type { TestApplication } from '../support/application.js';
import { Browser, choicesOf, formOf, send, type Answer } from '../support/browser.js';
import type { TestPostern } from '../support/postern.js';

export const ALL_FEATURES = ['connections', 'sessions', 'deletion'];
export const WITH_SCOPE = { parameters: { scope: 'openid profile email account' } };

export async function createAccountApp(postern: TestPostern, settings: object = {}) {
  return toolOf(await postern.createApplication({ account_features: ALL_FEATURES, ...settings }));
}

export function accountApi({ apiUrl }: { apiUrl: string }, token?: string) {
  const request = (query: string, headers = {}) =>
    send(`${apiUrl}/graphql/account`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: JSON.stringify({ query }),
    });
  return {
    request,
    async me(selection: string) {
      const { body, text } = await request(`{ me { ${selection} } }`);
      if (body.errors) throw new Error(text);
      return body.data.me;
    },
    /** The code of the mutation's error, in its payload or beside it, or else `done`. */
    async run(call: string) {
      const { body } = await request(`mutation { result: ${call} { errors { code } } }`);
      return body.errors?.[0].extensions.code ?? body.data.result.errors[0]?.code ?? 'done';
    },
  };
}

/** Whether each session's access token still works. */
export function areLive({ apiUrl }: { apiUrl: string }, ...logins: { access_token: string }[]) {
  return Promise.all(
    logins.map(async ({ access_token }) => {
      const { status } = await send(`${apiUrl}/oauth/userinfo`, {
        headers: { authorization: `Bearer ${access_token}` },
      });
      return status !== 401;
    }),
  );
}

export function wordsOf({ text }: Answer) {
  const main = /<main[^]*<\/main>/.exec(text)?.[0] ?? text;
  return main.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

/** A browser without scripts at the account page. It follows redirects within the gate. */
export class PageVisitor {
  readonly url: string;

  constructor(
    readonly application: TestApplication,
    readonly browser = new Browser(),
  ) {
    this.url = `${application.at.gateUrl}/account/${application.id}`;
  }

  async open(url = this.url, init?: RequestInit): Promise<Answer> {
    const answer = await this.browser.open(url, init);
    return answer.location.startsWith(this.url) ? this.open(answer.location) : answer;
  }

  /** Goes from a chooser as far as the provider, and returns the function that comes back. */
  async leave(chooser: Answer, who: Person, slug = 'google') {
    const { location } = await this.browser.open(choicesOf(chooser)[slug]);
    return () => this.open(this.application.at.emulator.approve(location, who));
  }

  async choose(chooser: Answer, who: Person, slug?: string) {
    return (await this.leave(chooser, who, slug))();
  }

  async signIn(who: Person, url = this.url) {
    return this.choose(await this.open(url), who);
  }

  /** Posts a form of `page`, whether or not it has a button for this action. */
  post(page: Answer, action: string, more: Record<string, string> = {}, headers = {}) {
    const form = formOf(page);
    const body = new URLSearchParams({ ...form.fields, action, ...more });
    return this.open(form.action, { method: 'POST', headers, body });
  }
}
