// Webhooks and the login hook.
import { lockConfigsOf } from '../../../model/applications/locks.js';
import { LOGIN_HOOKS, type LoginHook } from '../../../model/applications/login-hook.js';
import { WEBHOOKS, type Webhook } from '../../../model/events/webhook.js';
import { secretsEqual } from '../../../platform/secrets.js';
import { removeLoginHook, rotateLoginHookSecret, setLoginHook } from '../../login-hook/service.js';
import { withoutCredentials } from '../../webhooks/credentials.js';
import { createWebhook, removeWebhook, rotateWebhookSecret, updateWebhook } from '../../webhooks/service.js';
import type { WebhookEntry } from '../file/document.js';
import { MASKED_QUERY, withMaskedQuery } from '../stored/entries.js';
import { shownUrl } from '../stored/items.js';
import type { Stored } from '../stored/state.js';
import type { Job, Step } from './job.js';
import { changedFields, match, type Test } from './matching.js';

type Receiver = Webhook | LoginHook;

function addressOf(url: string): string | undefined {
  return URL.parse(withoutCredentials(url.trim()))?.href;
}

/** Undefined where the file has the stored URL as an export shows it. */
function urlToSave(
  job: Job,
  place: string,
  typed: string | undefined,
  stored: Receiver | null,
): string | undefined {
  if (stored && typed === withMaskedQuery(stored.url)) return undefined;
  if (typed && /^[^/]*\/\/\*\*\*@|\?\*\*\*$/.test(typed.trim()))
    throw job.refusal(
      `${place}.url`,
      `This URL is masked. An export replaces a username and password with ***@, and a query string with ${MASKED_QUERY}. Write the full URL here, or use a variable.`,
    );
  return typed;
}

function isNewSecret(
  { change }: Job,
  table: string,
  { id, sealed }: Receiver,
  secret: string | undefined,
): boolean {
  return (
    secret !== undefined && !secretsEqual(secret, change.runtime.sealer.open({ table, id }, sealed).current)
  );
}

type WebhookTest = Test<WebhookEntry, Webhook>;

const hasUrl: WebhookTest =
  ({ url }) =>
  (webhook) =>
    addressOf(url) === addressOf(webhook.url);
const fitsMask: WebhookTest =
  ({ url }) =>
  (webhook) =>
    url === withMaskedQuery(webhook.url);

/** Several webhooks can have one URL. */
function andUnchanged(testFor: WebhookTest): WebhookTest {
  return (entry) => (webhook) => {
    const { events, description, isEnabled } = entry;
    return testFor(entry)(webhook) && !changedFields({ events, description, isEnabled }, webhook);
  };
}

const WEBHOOK_TESTS = [andUnchanged(hasUrl), hasUrl, andUnchanged(fitsMask), fitsMask];

export function webhookStep(job: Job, stored: Stored): Step {
  const {
    change,
    entry: { id: applicationId, webhooks },
  } = job;
  const { listed, unlisted } = match('webhooks', webhooks, stored.webhooks, ...WEBHOOK_TESTS);

  async function create(place: string, entry: WebhookEntry): Promise<void> {
    job.requireForNew(place, entry, 'events');
    const input = { ...entry, url: urlToSave(job, place, entry.url, null) };
    const options = { secret: entry.secret, leaving: job.leavingWebhooks };
    const { webhook, secret } = await job.at(place, () =>
      createWebhook(change, applicationId, input, options),
    );
    job.keepSecret(
      { kind: 'webhook', objectId: webhook.id, label: shownUrl(webhook.url) },
      secret,
      entry.secret,
    );
    if (entry.isEnabled === false)
      await job.at(place, () => updateWebhook(change, webhook.id, { isEnabled: false }));
  }

  async function update(
    place: string,
    { secret, url, ...settings }: WebhookEntry,
    webhook: Webhook,
  ): Promise<void> {
    const changes = changedFields({ ...settings, url: urlToSave(job, place, url, webhook) }, webhook);
    if (changes) await job.at(place, () => updateWebhook(change, webhook.id, changes));
    if (isNewSecret(job, WEBHOOKS, webhook, secret))
      await job.at(place, () => rotateWebhookSecret(change, webhook.id, secret));
  }

  /** A masked URL may stand for the webhook that would be deleted, unless their other settings tell the two apart. */
  function refuseGuessing(): void {
    for (const { place, entry, row } of listed) {
      if (!row || hasUrl(entry)(row)) continue;
      const isUnchanged = andUnchanged(fitsMask)(entry);
      if (unlisted.some(isUnchanged(row) ? isUnchanged : fitsMask(entry)))
        throw job.refusal(
          `${place}.url`,
          'This masked URL matches several webhooks, so Postern cannot tell which ' +
            'webhook to delete. Write the full URL here, or use a variable.',
        );
    }
  }

  return {
    async prune() {
      refuseGuessing();
      // Deleting waits for every transaction that adds a delivery, and under steady logins there always is one.
      if (unlisted.some(({ isEnabled }) => isEnabled)) await lockConfigsOf(change.em, applicationId);
      for (const webhook of unlisted) removeWebhook(change, webhook);
      job.leavingWebhooks.push(...unlisted);
    },

    async save() {
      for (const { place, entry, row } of listed)
        await (row ? update(place, entry, row) : create(place, entry));
    },
  };
}

export function loginHookStep(job: Job, { loginHook: hook }: Stored): Step {
  const {
    change,
    entry: { id: applicationId, loginHook: entry },
  } = job;
  const place = 'loginHook';
  return {
    async prune() {
      if (entry === null && hook) await job.at(place, () => removeLoginHook(change, applicationId));
    },

    async save() {
      if (!entry) return;
      const { secret: chosen, url, ...settings } = entry;
      const wanted = { ...settings, url: urlToSave(job, place, url, hook) };
      const changes = hook ? changedFields(wanted, hook) : wanted;
      if (changes) {
        const { loginHook, secret } = await job.at(place, () =>
          setLoginHook(change, applicationId, changes, { secret: chosen }),
        );
        job.keepSecret(
          { kind: 'login_hook', objectId: loginHook.id, label: shownUrl(loginHook.url) },
          secret,
          chosen,
        );
      }
      if (hook && isNewSecret(job, LOGIN_HOOKS, hook, chosen))
        await job.at(place, () => rotateLoginHookSecret(change, applicationId, chosen));
    },
  };
}
