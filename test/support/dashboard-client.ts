import { Browser } from './browser.js';

export const ADMIN = { email: 'root@example.com', password: 'a long enough password' };

/** Calls REST and GraphQL: as a stranger, with an API key, or with a cookie after `signIn`. */
export class DashboardClient {
  readonly browser = new Browser();

  constructor(
    readonly apiUrl: string,
    readonly key?: string,
  ) {}

  async signIn(account = ADMIN) {
    await this.request('GET', '/sanctum/csrf-cookie');
    const answer = await this.rest('POST', '/login', account);
    if (answer.status !== 200) throw new Error(`Could not sign in: ${answer.text}`);
    return this;
  }

  request(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    return this.browser.open(this.apiUrl + path, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        'content-type': 'application/json',
        'x-xsrf-token': this.browser.cookies.get('XSRF-TOKEN') ?? '',
        ...(this.key && { authorization: `Bearer ${this.key}` }),
        ...headers,
      },
    });
  }

  rest(method: string, path: string, body?: unknown) {
    return this.request(method, `/api/dashboard${path}`, body);
  }

  /** The `data` of a REST call that must succeed. */
  async data(method: string, path: string, body?: unknown) {
    const answer = await this.rest(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path}: ${answer.status} ${answer.text}`);
    return answer.body?.data;
  }

  graphql(query: string, variables?: object) {
    return this.request('POST', '/graphql', { query, variables });
  }

  /** The first root field of an operation that must have no top-level error. */
  async query(query: string, variables?: object) {
    const { body, text } = await this.graphql(query, variables);
    if (!body?.data || body.errors) throw new Error(`${query}: ${text}`);
    return body.data[Object.keys(body.data)[0] ?? ''];
  }

  /** Runs `mutate('disableUser(id: "…")', 'user { id }')`, and returns the payload with its `errors`. */
  mutate(call: string, selection = '') {
    return this.query(`mutation { ${call} { ${selection} errors { code field message } } }`);
  }
}
