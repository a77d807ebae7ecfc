import type { CookieOptions, Request, Response } from 'express';
import { DAY } from '../src/platform/clock.js';
import { cookieName, cookiesOf, isHttps } from '../src/platform/http/request.js';
import { digest, randomSecret, secretsEqual } from '../src/platform/secrets.js';

const MAX_BROWSER_COOKIES = 50;
const REMEMBERED_APPLICATIONS = 10;

/** For a form that only this browser may post. No other site can read the mark that it is made from. */
function formTokenOf(mark: string): string {
  return digest(`form ${mark}`);
}

/** What the gate keeps in a browser: a mark that ties attempts to it, and the providers it used last. */
export class GateCookies {
  private readonly browserPrefix: string;
  private readonly lastUsedName: string;
  private readonly options: CookieOptions;

  constructor(gateUrl: string) {
    this.browserPrefix = cookieName('postern_browser_', gateUrl);
    this.lastUsedName = cookieName('postern_last_used', gateUrl);
    this.options = { httpOnly: true, secure: isHttps(gateUrl), sameSite: 'lax' };
  }

  browser(request: Request): string[] {
    return this.marks(request).map(([, value]) => value);
  }

  /** Each new mark has a name of its own, so two tabs that begin at once do not overwrite each other's. */
  markBrowser(request: Request, response: Response): string[] {
    const marks = this.marks(request);
    const [name, value] = marks[0] ?? [this.browserPrefix + randomSecret().slice(0, 8), randomSecret()];
    // It outlives the attempt, so that a late user can still be sent back to the application.
    response.cookie(name, value, { ...this.options, maxAge: DAY * 1000 });
    return marks.length > 0 ? marks.map(([, mark]) => mark) : [value];
  }

  formToken(request: Request, response: Response): string {
    return formTokenOf(this.markBrowser(request, response)[0] ?? randomSecret());
  }

  isFormToken(request: Request, token: string): boolean {
    return this.browser(request).some((mark) => secretsEqual(token, formTokenOf(mark)));
  }

  lastUsedSlug(request: Request, applicationId: string): string | undefined {
    return this.lastUsed(request).find(([id]) => id === applicationId)?.[1];
  }

  rememberUse(request: Request, response: Response, used: { applicationId: string; slug: string }): void {
    const others = this.lastUsed(request).filter(([id]) => id !== used.applicationId);
    const entries = [[used.applicationId, used.slug], ...others].slice(0, REMEMBERED_APPLICATIONS);
    const value = entries.map((entry) => entry.join('.')).join('~');
    response.cookie(this.lastUsedName, value, { ...this.options, maxAge: 365 * DAY * 1000 });
  }

  /** The newest, which browsers send last. A cross-site POST brings no mark, so each one adds another. */
  private marks(request: Request): [name: string, value: string][] {
    return Object.entries(cookiesOf(request))
      .flatMap(([name, value = '']): [string, string][] => {
        const isMark =
          name.startsWith(this.browserPrefix) && /^[\w-]+$/.test(name) && /^[\w-]{43}$/.test(value);
        return isMark ? [[name, value]] : [];
      })
      .slice(-MAX_BROWSER_COOKIES);
  }

  private lastUsed(request: Request): string[][] {
    const entries = cookiesOf(request)[this.lastUsedName]?.match(/[\w-]{36}\.[\w-]{1,40}/g) ?? [];
    return entries.map((entry) => entry.split('.'));
  }
}
