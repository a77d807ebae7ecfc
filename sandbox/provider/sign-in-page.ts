import { html, type Html } from '../../src/platform/pages/html.js';
import { icon, personSummary, type Page } from '../../src/platform/pages/page.js';
import {
  INVENTED_PEOPLE,
  MAX_EMAIL_LENGTH,
  MAX_NAME_LENGTH,
  type Person,
  type PersonForm,
} from './people.js';

interface SignInForm {
  action: string;
  /** What was posted, when the page is shown again for a mistake. */
  typed: PersonForm | null;
  mistake: string | undefined;
}

// Not Postern's indigo: this page plays the part of another company's.
const SANDBOX_TEAL = '#0f766e';

const STYLE = `
.button.person { position: relative; padding: 9px 12px; }
.button.person .badge { position: absolute; top: -8px; right: 12px; font-size: 0.6875rem; }
summary { padding: 10px 0; border-radius: 6px; color: var(--accent); font-weight: 550; text-align: center;
  cursor: pointer; }
details form { margin-top: 6px; }
.field { display: grid; gap: 4px; font-size: 0.875rem; font-weight: 550; }
.field input { width: 100%; height: 42px; padding: 0 12px; border: 1px solid var(--field-line);
  border-radius: 8px; background: var(--surface); color: inherit; font: inherit; font-size: 1rem;
  font-weight: 400; }
.checkbox { min-height: 32px; display: flex; align-items: center; gap: 8px; font-size: 0.875rem; }
.checkbox input { width: 18px; height: 18px; margin: 0; accent-color: var(--brand); }
.cancel { padding-top: 12px; border-top: 1px solid var(--line); }
.cancel .button { border: 0; box-shadow: none; color: var(--muted); }
`;

function personButton([key, person]: [string, Person]): Html {
  const isUnverified = person.email !== null && !person.emailVerified;
  return html`<button class="button person" name="person" value="${key}">
    ${personSummary(person)} ${isUnverified && html`<span class="badge unsure">Unverified</span>`}
  </button>`;
}

function someoneElse({ action, typed, mistake }: SignInForm): Html {
  const isVerified = !typed || typed.email_verified === 'true';
  return html`<details ${mistake && html`open`}>
    <summary>Enter another user</summary>
    <form class="stack" method="post" action="${action}">
      ${mistake && html`<p class="panel bad" role="alert">${mistake}</p>`}
      <label class="field">
        Name
        <input name="name" value="${typed?.name}" maxlength="${MAX_NAME_LENGTH}" autocomplete="off" />
      </label>
      <label class="field">
        Email
        <input
          name="email"
          type="email"
          value="${typed?.email}"
          maxlength="${MAX_EMAIL_LENGTH}"
          autocomplete="off"
        />
      </label>
      <label class="checkbox">
        <input name="email_verified" type="checkbox" value="true" ${isVerified && html`checked`} />
        The email is verified
      </label>
      <button class="button primary">Continue</button>
    </form>
  </details>`;
}

export function signInPage(form: SignInForm): Page {
  return {
    title: 'Sandbox provider',
    brandColor: SANDBOX_TEAL,
    style: STYLE,
    formRedirectsElsewhere: true,
    body: html`<div class="heading">
        <span class="emblem">${icon('doorway')}</span>
        <h1>Choose a test user</h1>
        <p>The sandbox simulates a provider such as Google. Its test users need no password.</p>
      </div>
      <div class="stack">
        <form class="stack" method="post" action="${form.action}">
          ${[...INVENTED_PEOPLE].map(personButton)}
        </form>
        ${someoneElse(form)}
        <form class="cancel" method="post" action="${form.action}">
          <button class="button" name="cancel" value="true">Cancel</button>
        </form>
      </div>`,
  };
}
