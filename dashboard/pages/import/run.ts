// One pass through a file, dry or real, as state that the page shows.
import { useState } from 'react';
import { openUserFile, openUserFolder } from '../../../src/user-files/open.js';
import type { Configured } from '../../../src/user-files/providers.js';
import { runImport, type ImportPlan } from '../../../src/user-files/run.js';
import { FileError, type UserFile } from '../../../src/user-files/shape.js';
import { patiently, type Patience } from '../../api/patiently.js';
import { mistakesOf } from '../../api/rejection.js';
import { useApplication } from '../../shell/context.js';
import { useOneAtATime } from '../../ui/one-at-a-time.js';
import { sourceOf } from './file-source.js';
import { Findings } from './findings.js';
import { sendBatch } from './send-batch.js';

/** From the file's names for providers to a slug, to '' for leaving them out, or to null while undecided. */
export type Choices = ReadonlyMap<string, string | null>;

export interface Job {
  /** One, or the parts of a Keycloak export. */
  files: File[];
  configs: Configured[];
  choices: Choices;
  withClaims: boolean;
  dryRun: boolean;
}

export interface Run {
  job: Job;
  state: 'running' | 'done' | 'failed';
  /** Once it is recognised. */
  format?: string;
  /** Of the file, from 0 to 1. */
  share: number;
  /** For the rate limit. */
  isWaiting?: boolean;
  findings: Findings;
  failure?: Failure;
}

export interface Failure {
  message: string;
  /** Then another try would end the same way. */
  isInFile: boolean;
}

function failureOf(error: unknown): Failure {
  if (error instanceof FileError) return { message: error.message, isInFile: true };
  const messages = mistakesOf(error).map(({ message }) => message);
  return { message: messages.join(' '), isInFile: false };
}

function openFiles(files: File[], signal: AbortSignal): Promise<UserFile> {
  const [only, ...others] = files;
  if (only && others.length === 0) return openUserFile(sourceOf(only, signal));
  return openUserFolder(files.map((file) => ({ name: file.name, source: sourceOf(file, signal) })));
}

function planOf(job: Job, applicationId: string, patience: Patience): ImportPlan {
  const { configs, choices, withClaims, dryRun } = job;
  return {
    configs,
    withClaims,
    dryRun,
    mapping: new Map([...choices].filter((choice): choice is [string, string] => choice[1] !== null)),
    send: (batch) => patiently(() => sendBatch(applicationId, batch), patience),
  };
}

/** Starting a run stops the one before, and so does leaving the page. */
export function useRun(): [Run | undefined, (job: Job) => void] {
  const { id } = useApplication();
  const begin = useOneAtATime();
  const [run, setRun] = useState<Run>();

  async function perform(job: Job, signal: AbortSignal): Promise<void> {
    const findings = new Findings();
    const update = (changes: Partial<Run>): void => {
      if (!signal.aborted) setRun((run) => run && { ...run, ...changes });
    };
    const patience: Patience = { signal, onWaiting: (isWaiting) => update({ isWaiting }) };
    const format = job.files === run?.job.files ? run.format : undefined;
    setRun({ job, state: 'running', format, share: 0, findings });
    try {
      const file = await openFiles(job.files, signal);
      update({ format: file.title + (file.encoding === 'Windows-1252' ? ', read as Windows-1252' : '') });
      for await (const { reports, share } of runImport(file, planOf(job, id, patience))) {
        findings.add(reports);
        update({ share });
      }
      update({ state: 'done' });
    } catch (error) {
      if (!signal.aborted) update({ state: 'failed', failure: failureOf(error) });
    }
  }

  return [run, (job) => void perform(job, begin())];
}
