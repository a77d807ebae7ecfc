import { randomInt } from 'node:crypto';

export interface Answer {
  status: number;
  headers: Headers;
  text: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests reach into answers freely
  body: any;
  location: string;
}

/** What a browser sends when it opens a page, and a program does not. */
export const AS_PAGE = { accept: 'text/html' };

export async function send(url: string | URL, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(url, { redirect: 'manual', ...init });
  // A page's styles would bury its words in a failed test's report.
  const text = (await response.text()).replace(/<style>[^]*<\/style>/, '');
  const { status, headers } = response;
  const isJson = /json/.test(headers.get('content-type') ?? '') && text !== '';
  return {
    status,
    headers,
    text,
    body: isJson ? JSON.parse(text) : undefined,
    location: headers.get('location') ?? '',
  };
}

export function postForm(
  url: string,
  fields: Record<string, string | undefined>,
  headers: Record<string, string> = {},
) {
  const given = Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return send(url, { method: 'POST', headers, body: new URLSearchParams(given) });
}

/** Where a page's form posts, and its hidden fields. */
export function formOf({ text }: Answer) {
  const unescape = (value = '') => value.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
  const hidden = [...text.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)];
  return {
    action: unescape(/<form[^>]* method="post" action="([^"]*)"/.exec(text)?.[1]),
    fields: Object.fromEntries(hidden.map(([, name, value]) => [name, unescape(value)])) as Record<
      string,
      string
    >,
  };
}

/** A cookie jar with an address of its own, for servers that trust X-Forwarded-For. It follows no redirect. */
export class Browser {
  readonly cookies = new Map<string, string>();
  address = '';

  constructor() {
    this.changeAddress();
  }

  changeAddress() {
    this.address = `10.${randomInt(256)}.${randomInt(256)}.${randomInt(1, 255)}`;
  }

  get cookieHeader() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  async open(url: string | URL, init: RequestInit = {}) {
    const headers = { cookie: this.cookieHeader, 'x-forwarded-for': this.address, ...init.headers };
    const answer = await send(url, { ...init, headers });
    for (const line of answer.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (/; Max-Age=0\b/.test(line)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return answer;
  }
}

/** The slugs of a chooser's buttons, with their links. */
export function choicesOf({ text }: Answer) {
  const links = [...text.matchAll(/href="([^"]+\/oauth\/([\w-]+)\?state=[^"]+)"/g)];
  return Object.fromEntries(links.map(([, url = '', slug = '']) => [slug, url.replaceAll('&#38;', '&')]));
}
