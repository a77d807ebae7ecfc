import type { Branding } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { initialOf, isolated } from '../../src/platform/pages/page.js';

// Most logos are drawn for a light ground, so they keep one in the dark theme.
export const BRANDING_STYLE = `
.application-logo { height: 56px; max-width: 14rem; padding: 4px; border-radius: 12px; background: #fff;
  object-fit: contain; }
.provider-logo { flex: none; width: 28px; height: 28px; }
.byline { display: flex; align-items: center; justify-content: center; gap: 8px; padding-bottom: 20px;
  border-bottom: 1px solid var(--line); font-weight: 600; }
.byline .emblem { width: 28px; height: 28px; border-radius: 7px; font-size: 0.875rem; }
.byline .application-logo { height: 28px; max-width: 7rem; padding: 2px; border-radius: 7px; }
.links { display: flex; flex-wrap: wrap; justify-content: center; gap: 4px 20px; }
.links a { padding-block: 2px; color: var(--muted); }
`;

export function applicationLogo({ name, logoUrl }: Branding): Html {
  return logoUrl?.startsWith('https://')
    ? html`<img class="application-logo" src="${logoUrl}" alt="" />`
    : html`<span class="emblem" aria-hidden="true">${initialOf(name)}</span>`;
}

/** Says whose page this is, where the heading is about something else. */
export function applicationByline(application: Branding): Html {
  return html`<p class="byline">${applicationLogo(application)} ${isolated(application.name)}</p>`;
}

export function hiddenFields(fields: Record<string, string>): Html[] {
  return Object.entries(fields).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`,
  );
}

export function providerLogo(providerId: string): Html {
  return html`<img class="provider-logo" src="/logos/${encodeURIComponent(providerId)}.svg" alt="" />`;
}

/** They open beside the page, whose login would be lost if it were left. */
export function applicationLinks(
  language: Language,
  application: Branding | undefined,
  kinds: ('terms' | 'privacy' | 'support')[],
): Html | undefined {
  const links = kinds.flatMap((kind) => {
    const url = application?.[`${kind}Url`] ?? '';
    return /^(https:\/\/|mailto:)/i.test(url)
      ? html`<a href="${url}" target="_blank" rel="noopener noreferrer">${language.say(kind)}</a>`
      : [];
  });
  return links.length > 0 ? html`<p class="links small">${links}</p>` : undefined;
}
