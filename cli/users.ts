import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { isatty } from 'node:tty';
import { commitOffline, commitRowsOffline } from '../src/domain/events/commit.js';
import { exportUsers, recordExport } from '../src/domain/imports/export.js';
import { importUsers, shareConfigsOf } from '../src/domain/imports/import.js';
import type { ProviderConfig } from '../src/model/applications/provider-config.js';
import { SYSTEM } from '../src/model/events/event.js';
import { systemClock } from '../src/platform/clock.js';
import type { Database } from '../src/platform/database/database.js';
import { errorCode } from '../src/platform/errors/error-code.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import { Problem } from '../src/platform/errors/problem.js';
import { parseId } from '../src/platform/input.js';
import { writePrivateFile } from '../src/platform/private-file.js';
import { serverOf } from '../src/upstream/imported.js';
import { FORMAT_NAMES } from '../src/user-files/open.js';
import type { ProviderMapping } from '../src/user-files/providers.js';
import { runImport, type ImportPlan } from '../src/user-files/run.js';
import { FileError, quote } from '../src/user-files/shape.js';
import { Tally } from '../src/user-files/tally.js';
import type { ExportFormat } from '../src/user-files/write.js';
import { limitHeapGrowth } from './heap.js';
import { countsOf, linesFor, summaryOf } from './import-report.js';
import { withSource, type OpenSource } from './import-source.js';
import { grouped, ProgressLine } from './progress.js';
import { runTask } from './run-task.js';
import { openStorage, requireStorage } from './storage.js';

export interface ImportOptions {
  application: string;
  format?: string;
  provider?: string[];
  dryRun?: boolean;
  claims: boolean;
  verbose?: boolean;
}

interface Target {
  db: Database;
  applicationId: string;
  configs: ProviderConfig[];
}

function withApplication(
  typed: string,
  task: (target: Target) => Promise<string>,
  messages?: typeof process.stderr,
): Promise<void> {
  const applicationId = parseId(typed);
  if (!applicationId) throw new OperatorError('--application must be the application’s ID, which is a UUID.');
  limitHeapGrowth();
  return runTask(async (settings, log, teardown) => {
    requireStorage(settings);
    const db = await openStorage(settings, log, teardown);
    const configs = await db
      .transact((rows) => shareConfigsOf(rows, applicationId))
      .catch((error: unknown) => {
        throw error instanceof Problem
          ? new OperatorError(`There is no application ${applicationId}.`)
          : error;
      });
    return task({ db, applicationId, configs });
  }, messages);
}

function readMapping(flags: string[], configs: ProviderConfig[]): ProviderMapping {
  const slugs = configs.map(({ slug }) => slug);
  return new Map(
    flags.map((flag) => {
      const [, theirs, slug = ''] = /^(.+)=([^=]*)$/.exec(flag) ?? [];
      if (!theirs) throw new OperatorError(`--provider must have the form THEIRS=SLUG, not ${quote(flag)}.`);
      if (slug === '' || slugs.includes(slug)) return [theirs, slug];
      throw new OperatorError(
        `The application has no provider with the slug ${quote(slug)}. Its slugs are: ${slugs.join(', ') || 'none'}.`,
      );
    }),
  );
}

async function print(lines: string[]): Promise<void> {
  if (!process.stdout.write(lines.join(''))) await once(process.stdout, 'drain');
}

async function importFile(
  open: OpenSource,
  { db, applicationId, configs }: Target,
  options: ImportOptions,
): Promise<string> {
  const { dryRun = false, verbose = false } = options;
  const plan: ImportPlan = {
    configs: configs.map((config) => ({
      slug: config.slug,
      providerId: config.providerId,
      ...serverOf(config),
    })),
    dryRun,
    mapping: readMapping(options.provider ?? [], configs),
    withClaims: options.claims,
    send: (batch) =>
      commitRowsOffline(db, systemClock, (change) => importUsers(change, SYSTEM, applicationId, batch)),
  };
  const [tally, progress] = [new Tally(), new ProgressLine()];
  try {
    progress.show('Reading the file…');
    const file = await open();
    progress.clear();
    await print([
      `Format: ${file.title}${file.encoding === 'Windows-1252' ? ', read as Windows-1252' : ''}.\n`,
    ]);
    for await (const { reports, share } of runImport(file, plan)) {
      for (const report of reports) tally.add(report);
      const lines = reports.flatMap((report) => linesFor(report, verbose));
      if (lines.length > 0) progress.clear();
      await print(lines);
      progress.show(`${Math.floor(share * 100)}%: ${countsOf(tally)}`);
    }
  } catch (error) {
    throw error instanceof FileError ? new OperatorError(error.message) : error;
  } finally {
    progress.clear();
  }
  if (tally.counts.refused > 0) process.exitCode = 1;
  return summaryOf(tally, plan);
}

export function importUsersFrom(paths: string[], options: ImportOptions): Promise<void> {
  if (options.format !== undefined && !FORMAT_NAMES.includes(options.format))
    throw new OperatorError(`--format must be one of: ${FORMAT_NAMES.join(', ')}.`);
  return withSource(paths, options.format, (open) =>
    withApplication(options.application, (target) => importFile(open, target, options)),
  );
}

export function exportUsersTo(
  path = '-',
  options: { application: string; format?: ExportFormat },
): Promise<void> {
  const toOutput = path === '-';
  const format = options.format ?? (/\.csv$/i.test(path) ? 'csv' : 'postern');
  async function write({ db, applicationId }: Target): Promise<string> {
    await commitOffline(db, systemClock, (change) => recordExport(change, applicationId, format, null));
    const progress = new ProgressLine();
    let count = 0;
    async function* parts(): AsyncIterable<string> {
      let after: string | null = null;
      do {
        const part = await exportUsers(db, applicationId, format, after);
        [after, count] = [part.next, count + part.userCount];
        if (!toOutput || !isatty(1)) progress.show(`${grouped(count)} exported`);
        yield part.text;
      } while (after);
    }
    try {
      await (toOutput
        ? pipeline(parts(), process.stdout)
        : writePrivateFile(path, (append) => append(parts())));
    } catch (error) {
      if (errorCode(error) !== 'EPIPE') throw error;
      throw new OperatorError('The export is incomplete, because standard output was closed.');
    } finally {
      progress.clear();
    }
    return `Exported ${grouped(count)} ${count === 1 ? 'user' : 'users'}.`;
  }
  return withApplication(options.application, write, process.stderr);
}
