// Makes the stored settings match a file, within one transaction. This is the order that lets one file hold changes
// which are only valid together.
import type { OrmChange } from '../../model/change.js';
import { nameLock } from '../../platform/database/locks.js';
import { asCreator, type Authority } from '../access/authority.js';
import type { ConfigurationFile } from './file/document.js';
import { apiKeyStep } from './steps/api-keys.js';
import { addApplication, lockIfExisting, saveSettings } from './steps/application.js';
import { clientStep } from './steps/clients.js';
import { Job, type GeneratedSecret } from './steps/job.js';
import { ownerStep } from './steps/owners.js';
import { providerStep } from './steps/providers.js';
import { loginHookStep, webhookStep } from './steps/receivers.js';
import { resourceStep } from './steps/resources.js';
import { configurationLock, readStored, type Stored } from './stored/state.js';

export interface Outcome {
  /** Null for a new application. */
  before: Stored | null;
  after: Stored;
  mayRead: boolean;
  secrets: GeneratedSecret[];
}

interface Work {
  /** Frees the ids, URLs, domains and room that saving may need, also for another application. */
  clear(): Promise<void>;
  save(): Promise<Outcome>;
}

async function workFor(job: Job, isNew: boolean, prune: boolean): Promise<Work> {
  const { change, authority, entry } = job;
  if (isNew) await addApplication(job);
  // Deleting by omission reaches objects that the caller has not named.
  if (prune) await job.check('', () => authority.require('read', entry.id));
  const stored = await readStored(change.em, entry.id);
  const [owners, apiKeys] = [await ownerStep(job, stored), await apiKeyStep(job, stored)];
  const [providers, resources, clients] = [
    providerStep(job, stored),
    resourceStep(job, stored),
    clientStep(job, stored),
  ];
  const [webhooks, loginHook] = [webhookStep(job, stored), loginHookStep(job, stored)];
  const settings = { save: () => saveSettings(job, stored) };
  // Wildcards in redirect URIs must go before an application enters production, and can come once it has left.
  const isForProduction = (entry.environment ?? stored.application.environment) === 'production';
  const dependents = isForProduction ? [clients, settings] : [settings, clients];

  return {
    async clear() {
      // Clients are locked before providers.
      if (prune)
        for (const step of [clients, resources, providers, webhooks, loginHook, apiKeys]) await step.prune();
    },

    async save() {
      for (const step of [providers, resources, ...dependents, webhooks, loginHook, apiKeys, owners])
        await step.save();
      if (prune) await owners.prune();
      const after = await readStored(change.em, entry.id);
      after.webhooks = after.webhooks.filter(
        ({ id }) => !job.leavingWebhooks.some((leaving) => leaving.id === id),
      );
      return {
        before: isNew ? null : stored,
        after,
        mayRead: await authority.may('read', entry.id),
        secrets: job.secrets,
      };
    },
  };
}

/** The outcomes are in the file's order. */
export async function reconcile(
  change: OrmChange,
  authority: Authority,
  file: ConfigurationFile,
  prune: boolean,
): Promise<Outcome[]> {
  const jobs = file.applications.map((entry, index) => new Job(change, authority, file, index, entry));
  const existing = new Set<Job>();
  // In the order of the ids, so that two files with the same applications take turns. A new one has no row to lock.
  for (const job of jobs.toSorted((first, second) => (first.entry.id < second.entry.id ? -1 : 1))) {
    await change.statements.run(nameLock(configurationLock(job.entry.id)));
    if (await lockIfExisting(job)) existing.add(job);
  }
  const works: Work[] = [];
  for (const job of jobs) {
    const isNew = !existing.has(job);
    works.push(await workFor(isNew ? job.withAuthority(asCreator(authority)) : job, isNew, prune));
  }
  for (const work of works) await work.clear();
  const outcomes: Outcome[] = [];
  for (const work of works) outcomes.push(await work.save());
  return outcomes;
}
