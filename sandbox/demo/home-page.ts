import { html } from '../../src/platform/pages/html.js';
import { icon, type Page } from '../../src/platform/pages/page.js';

export function homePage({ loginUrl, dashboardUrl }: { loginUrl: string; dashboardUrl: string }): Page {
  return {
    title: 'Postern demo',
    body: html`<div class="heading">
        <span class="emblem">${icon('doorway')}</span>
        <h1>Postern demo</h1>
        <p>
          This demo plays the role of your app. Sign in as a test user to see the tokens that it receives.
        </p>
      </div>
      <div class="stack">
        <a class="button primary" href="${loginUrl}">Sign in</a>
        <a class="button" href="${dashboardUrl}">Open the dashboard</a>
      </div>`,
  };
}
