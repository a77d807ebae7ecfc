import type { Branding, WayBack } from '../../src/domain/login/contract.js';
import type { Language } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import type { Page } from '../../src/platform/pages/page.js';
import { applicationLinks, applicationLogo, BRANDING_STYLE, providerLogo } from './branding.js';
import { returnButton } from './ways-on.js';

interface Choice {
  slug: string;
  providerId: string;
  name: string;
  url: string;
}

interface Chooser extends WayBack {
  application: Branding;
  providers: Choice[];
  lastUsedSlug?: string;
  /** The login has `intent=link`. */
  isLinking?: boolean;
}

const STYLE = `${BRANDING_STYLE}
.provider { position: relative; min-height: 48px; padding-inline: 10px; justify-content: start; }
.provider.last-used { border-color: color-mix(in srgb, var(--brand) 70%, var(--muted)); }
.provider .badge { position: absolute; top: -9px; inset-inline-end: 12px; font-size: 0.6875rem;
  background: var(--brand); color: var(--on-brand); box-shadow: inset 0 0 0 1px #80808055; }
`;

function providerLink(language: Language, provider: Choice, lastUsed: boolean): Html {
  return html`<li>
    <a class="button provider ${lastUsed && 'last-used'}" href="${provider.url}">
      ${providerLogo(provider.providerId)}
      <span>${language.say('continueWith', { provider: provider.name })}</span>
      ${lastUsed && html`<span class="badge">${language.say('lastUsed')}</span>`}
    </a>
  </li>`;
}

export function chooserPage(
  language: Language,
  { application, providers, lastUsedSlug, isLinking, ...wayBack }: Chooser,
): Page {
  const values = { application: application.name };
  const title = language.say(isLinking ? 'linkAccount' : 'signInTo', values);
  const links = providers.map((provider) =>
    providerLink(language, provider, !isLinking && provider.slug === lastUsedSlug),
  );
  const invitation = isLinking ? 'chooseToLink' : 'chooseHow';
  const lead = language.say(links.length > 0 ? invitation : 'noProviders', values);
  return {
    title,
    language,
    brandColor: application.color,
    style: STYLE,
    formRedirectsElsewhere: Boolean(wayBack.returnForm),
    body: html`<div class="heading">
        ${applicationLogo(application)}
        <h1>${title}</h1>
        <p>${lead}</p>
      </div>
      ${
        links.length > 0 &&
        html`<ul class="stack">
          ${links}
        </ul>`
      }
      ${returnButton(language, application, wayBack, links.length > 0 ? 'quiet' : 'primary')}
      ${applicationLinks(language, application, ['terms', 'privacy', 'support'])}`,
  };
}
