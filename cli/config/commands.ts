import { OperatorError } from '../../src/platform/errors/operator-error.js';
import { parseId } from '../../src/platform/input.js';
import { loadEnvironment } from '../../src/platform/settings/environment.js';
import { runTask } from '../run-task.js';
import { withFile } from './file.js';
import { reportOf } from './report.js';
import { serverTarget } from './server.js';
import type { Target } from './target.js';

export interface ConfigOptions {
  url?: string;
  application?: string;
  prune?: boolean;
  exitCode?: boolean;
}

/** As in `terraform plan -detailed-exitcode`, where 1 is an error. */
const HAS_CHANGES = 2;

/** Standard output gets only what `task` returns, so that it can go to a file. */
function withTarget(
  url: string | undefined,
  task: (open: () => Promise<Target>) => Promise<string>,
): Promise<void> {
  return runTask(
    (settings, log, teardown) =>
      task(async () =>
        url === undefined
          ? (await import('./database.js')).databaseTarget(settings, log, teardown)
          : serverTarget(url, settings.commandKey),
      ),
    process.stdout,
    process.stderr,
  );
}

export function exportFile({ url, application }: ConfigOptions): Promise<void> {
  const applicationId = application === undefined ? undefined : parseId(application);
  if (applicationId === null)
    throw new OperatorError('--application must be the application’s ID, which is a UUID.');
  return withTarget(url, async (open) => (await (await open()).export(applicationId)).trimEnd());
}

export function applyFile(
  path: string,
  { url, prune = false, exitCode, dryRun }: ConfigOptions & { dryRun: boolean },
): Promise<void> {
  return withTarget(url, (open) =>
    withFile(path, loadEnvironment(process.cwd(), process.env), async (file) => {
      const applied = await (await open()).apply({ ...file, dryRun, prune });
      if (exitCode && applied.plan.changes.length > 0) process.exitCode = HAS_CHANGES;
      return reportOf(applied, dryRun);
    }),
  );
}
