import type { Branding, ConsentTerms, Trail } from '../../src/domain/login/contract.js';
import type { Language, MessageKey } from '../../src/platform/languages/language.js';
import { html, type Html } from '../../src/platform/pages/html.js';
import { factList, icon, isolated, type Fact, type Page } from '../../src/platform/pages/page.js';
import { applicationLinks, applicationLogo, BRANDING_STYLE } from './branding.js';
import { asItIs, DECISION_STYLE, decisionForm } from './decision.js';

const STYLE = `${BRANDING_STYLE}${DECISION_STYLE}
.grants li { display: flex; gap: 10px; }
.grants .icon { margin-top: 3px; color: var(--accent); }
`;

const STANDARD_SCOPES: Partial<Record<string, MessageKey>> = {
  profile: 'seeProfile',
  email: 'seeEmail',
  groups: 'seeGroups',
};

interface Consent {
  application: Branding;
  terms: ConsentTerms;
  request: string;
  formToken: string;
  trail?: Trail;
}

function grantsOf(
  language: Language,
  { resource: { name: resource }, resourceScopes, standardScopes, providers }: ConsentTerms,
): (Html | string)[] {
  return [
    language.say('useAsYou', { resource }),
    ...resourceScopes.map(({ name, description }) =>
      description ? isolated(description) : language.say('usePermission', { scope: name }),
    ),
    ...standardScopes.flatMap((name) => STANDARD_SCOPES[name] ?? []).map((key) => language.say(key)),
    ...providers.map((provider) => language.say('useProviderAccount', { resource, provider })),
  ];
}

function factsOf(
  language: Language,
  { clientName, documentHost, returnsTo, resource }: ConsentTerms,
): Fact[] {
  return [
    [language.say('callsItself'), html`<strong>${asItIs(clientName)}</strong>`],
    ...(documentHost ? [[language.say('describedAt'), asItIs(documentHost)] satisfies Fact] : []),
    [language.say('returnsTo'), asItIs(returnsTo)],
    [language.say('accessTo'), asItIs(resource.url)],
  ];
}

/** The client's name stands only where the page calls it a claim, and never in a sentence of ours. */
export function consentPage(
  language: Language,
  { application, terms, request, formToken, trail }: Consent,
): Page {
  const title = language.say('letAppUse', { resource: terms.resource.name });
  const warning = language.say([terms.returnsToDevice ? 'goesToDevice' : 'goesToHost', 'denyIfNotYou'], {
    host: terms.returnsTo,
  });
  return {
    title,
    language,
    brandColor: application.color,
    style: STYLE,
    formRedirectsElsewhere: true,
    body: html`<div class="heading">
        ${applicationLogo(application)}
        <h1>${title}</h1>
        <p>${language.say('appNotChecked', { application: application.name })}</p>
      </div>
      ${factList(factsOf(language, terms))}
      <section class="stack">
        <h2>${language.say('willBeAbleTo')}</h2>
        <ul class="stack grants">
          ${grantsOf(language, terms).map((grant) => html`<li>${icon('check')}<span>${grant}</span></li>`)}
        </ul>
      </section>
      <p class="panel unsure small">${warning}</p>
      ${decisionForm(language, '/oauth/consent', { request, form_token: formToken, ...trail })}
      ${applicationLinks(language, application, ['terms', 'privacy'])}`,
  };
}
