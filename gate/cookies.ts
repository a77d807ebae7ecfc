import type { IncomingMessage, ServerResponse } from 'node:http';
import { stringifySetCookie } from 'cookie';
import { MAX_SESSION_COOKIES } from '../src/domain/login/contract.js';
import { DAY } from '../src/platform/clock.js';
import { cookieName, cookiesOf, isHttps } from '../src/platform/http/request.js';
import { digest, randomSecret, secretsEqual } from '../src/platform/secrets.js';

interface Kind {
  format: RegExp;
  limit: number;
}

const MARKS: Kind = { format: /^[\w-]{43}$/, limit: 50 };
const SESSIONS: Kind = { format: /^[\w-]{43}(\.[\w-]{43}){0,4}$/, limit: MAX_SESSION_COOKIES };
const REMEMBERED_APPLICATIONS = 10;

/** For a form that only this browser may post. No other site can read the mark that it is made from. */
function formTokenOf(mark: string): string {
  return digest(`form ${mark}`);
}

function newName(prefix: string): string {
  return prefix + randomSecret().slice(0, 8);
}

/** What the gate keeps in a browser: a mark that ties attempts to it, its browser sessions, and the providers it used last. */
export class GateCookies {
  private readonly browserPrefix: string;
  private readonly sessionPrefix: string;
  private readonly lastUsedName: string;
  private readonly isSecure: boolean;
  /** So that one answer gives a new browser one mark. */
  private readonly marked = new WeakMap<ServerResponse, string[]>();

  constructor(gateUrl: string) {
    this.browserPrefix = cookieName('postern_browser_', gateUrl);
    this.sessionPrefix = cookieName('postern_sso_', gateUrl);
    this.lastUsedName = cookieName('postern_last_used', gateUrl);
    this.isSecure = isHttps(gateUrl);
  }

  browser(request: IncomingMessage): string[] {
    return this.marks(request).map(([, value]) => value);
  }

  markBrowser(request: IncomingMessage, response: ServerResponse): string[] {
    const marks = this.marked.get(response) ?? this.setMark(request, response);
    this.marked.set(response, marks);
    return marks;
  }

  /** Each new mark has a name of its own, so two tabs that begin at once do not overwrite each other's. */
  private setMark(request: IncomingMessage, response: ServerResponse): string[] {
    const marks = this.marks(request);
    const [name, value] = marks[0] ?? [newName(this.browserPrefix), randomSecret()];
    // It outlives the attempt, so that a late user can still be sent back to the application.
    this.set(response, name, value, DAY);
    return marks.length > 0 ? marks.map(([, mark]) => mark) : [value];
  }

  formToken(request: IncomingMessage, response: ServerResponse): string {
    return formTokenOf(this.markBrowser(request, response)[0] ?? randomSecret());
  }

  isFormToken(request: IncomingMessage, token: string): boolean {
    return this.browser(request).some((mark) => secretsEqual(token, formTokenOf(mark)));
  }

  sessionCookies(request: IncomingMessage): string[] {
    return this.named(request, this.sessionPrefix, SESSIONS).map(([, value]) => value);
  }

  /**
   * The API has moved the sessions of the old cookies to this one. It has a name of its own, like a mark. It outlives
   * them, so that a logout still finds what began in this browser.
   */
  replaceSessionCookies(request: IncomingMessage, response: ServerResponse, value: string): void {
    for (const [name] of this.named(request, this.sessionPrefix, SESSIONS)) this.set(response, name, '', 0);
    this.set(response, newName(this.sessionPrefix), value, 365 * DAY);
  }

  lastUsedSlug(request: IncomingMessage, applicationId: string): string | undefined {
    return this.lastUsed(request).find(([id]) => id === applicationId)?.[1];
  }

  rememberUse(
    request: IncomingMessage,
    response: ServerResponse,
    used: { applicationId: string; slug: string },
  ): void {
    const others = this.lastUsed(request).filter(([id]) => id !== used.applicationId);
    const entries = [[used.applicationId, used.slug], ...others].slice(0, REMEMBERED_APPLICATIONS);
    const value = entries.map((entry) => entry.join('.')).join('~');
    this.set(response, this.lastUsedName, value, 365 * DAY);
  }

  private set(response: ServerResponse, name: string, value: string, maxAge: number): void {
    const cookie = {
      name,
      value,
      maxAge,
      path: '/',
      httpOnly: true,
      secure: this.isSecure,
      sameSite: 'lax',
    } as const;
    response.appendHeader('Set-Cookie', stringifySetCookie(cookie));
  }

  /** A cross-site POST brings no mark, so each one adds another. */
  private marks(request: IncomingMessage): [name: string, value: string][] {
    return this.named(request, this.browserPrefix, MARKS);
  }

  /** The newest, which browsers send last. */
  private named(
    request: IncomingMessage,
    prefix: string,
    { format, limit }: Kind,
  ): [name: string, value: string][] {
    return Object.entries(cookiesOf(request))
      .flatMap(([name, value = '']): [string, string][] => {
        const isOurs = name.startsWith(prefix) && /^[\w-]+$/.test(name) && format.test(value);
        return isOurs ? [[name, value]] : [];
      })
      .slice(-limit);
  }

  private lastUsed(request: IncomingMessage): string[][] {
    const entries = cookiesOf(request)[this.lastUsedName]?.match(/[\w-]{36}\.[\w-]{1,40}/g) ?? [];
    return entries.map((entry) => entry.split('.'));
  }
}
