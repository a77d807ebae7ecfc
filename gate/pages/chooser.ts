import type { WayBack } from '../../src/domain/login/contract.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import type { Page } from '../../src/platform/pages/page.js';
import { applicationLogo, BRANDING_STYLE, providerLogo, returnButton, type Branding } from './branding.js';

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
}

const STYLE = `${BRANDING_STYLE}
.provider { position: relative; min-height: 48px; padding-inline: 10px; justify-content: start; }
.provider.last-used { border-color: color-mix(in srgb, var(--brand) 70%, var(--muted)); }
.provider .badge { position: absolute; top: -9px; right: 12px; font-size: 0.6875rem;
  background: var(--brand); color: var(--on-brand); box-shadow: inset 0 0 0 1px #80808055; }
`;

function providerLink(provider: Choice, lastUsed: boolean): Html {
  return html`<li>
    <a class="button provider ${lastUsed && 'last-used'}" href="${provider.url}">
      ${providerLogo(provider.providerId)}
      <span>Continue with ${provider.name}</span>
      ${lastUsed && html`<span class="badge">Last used</span>`}
    </a>
  </li>`;
}

export function chooserPage({ application, providers, lastUsedSlug, ...wayBack }: Chooser): Page {
  const title = `Sign in to ${application.name}`;
  const links = providers.map((provider) => providerLink(provider, provider.slug === lastUsedSlug));
  const lead =
    links.length > 0
      ? 'Choose how to continue.'
      : 'There is no way to sign in yet. An administrator of this application needs to add a provider.';
  return {
    title,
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
      ${returnButton(application, wayBack)}`,
  };
}
