// The shell of every server-rendered page, and the few parts that they share.
import { confined } from '../languages/isolate.js';
import { ENGLISH, type Language } from '../languages/language.js';
import { Html, html } from './html.js';
import { BASE_STYLE, brandStyle } from './style.js';

export interface Page {
  title: string;
  body: Html;
  /** English without it. */
  language?: Language;
  /** `#rrggbb`. Postern's own indigo without it. */
  brandColor?: string | null;
  /** Room for tables, where a sign-in card would be too narrow. */
  wide?: boolean;
  /** The page's own CSS: a constant in the source, never input. */
  style?: string;
  /** The page's one script: a constant in the source, never input. */
  script?: string;
  /** Browsers hold every redirect after a post to `form-action`, so such a page must go without it. */
  formRedirectsElsewhere?: boolean;
}

const ICON_PATHS = {
  doorway: 'M5 22V9a7 7 0 0 1 14 0v13ZM15 13v2',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  cross: 'M6.5 6.5l11 11m0-11-11 11',
  alert: 'M12 5.5v8m0 5h.01',
  dash: 'M7 12h10',
};
export type IconName = keyof typeof ICON_PATHS;

// Given inline, so that browsers do not ask for /favicon.ico.
const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-4 -4 32 32"><rect x="-4" y="-4" width="32" height="32" rx="8" fill="#4f46e5"/><path d="${ICON_PATHS.doorway}" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
)}`;

export function icon(name: IconName): Html {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d="${ICON_PATHS[name]}" />
  </svg>`;
}

export function initialOf(name: string): string {
  return /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '?';
}

/** Text from an admin, a client or a provider, which keeps its own direction. */
export function isolated(text: string): Html {
  return html`<bdi>${confined(text)}</bdi>`;
}

/** A person's picture or initial, beside their name and email. */
export function personSummary(person: {
  name: string | null;
  email: string | null;
  avatarUrl?: string | null;
}): Html {
  const picture = person.avatarUrl?.startsWith('https://')
    ? html`<img class="avatar" src="${person.avatarUrl}" alt="" />`
    : html`<span class="avatar" aria-hidden="true">${initialOf(person.name ?? person.email ?? '')}</span>`;
  return html`${picture}
    <span class="person-text">
      <strong>${isolated(person.name ?? 'No name')}</strong>
      <span>${isolated(person.email ?? 'No email')}</span>
    </span>`;
}

export type Fact = [label: Html | string, value: Html | string];

export function factList(facts: Fact[]): Html {
  const rows = facts.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="facts">${rows}</dl>`;
}

export function styleOf(page: Page): string {
  return BASE_STYLE + brandStyle(page.brandColor) + (page.style ?? '');
}

export function contentOf({ wide, body, language = ENGLISH }: Page): Html {
  return html`<main class="${wide ? 'wide' : 'narrow'}">${body}</main>
    <footer>${icon('doorway')} ${language.say('securedBy')}</footer>`;
}

export function documentOf(page: Page, style: string): Html {
  const { tag, direction } = page.language ?? ENGLISH;
  // Outside the template, where a formatter would add white space and so change the hash.
  const styleElement = new Html(`<style>${style}</style>`);
  const scriptElement = page.script && new Html(`<script>${page.script}</script>`);
  return html`<!doctype html>
    <html lang="${tag}" dir="${direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${page.title}</title>
        <link rel="icon" href="${FAVICON}" />
        ${styleElement}
      </head>
      <body>
        ${contentOf(page)} ${scriptElement}
      </body>
    </html>`;
}
