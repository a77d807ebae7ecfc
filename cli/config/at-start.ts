import { OPERATOR } from '../../src/domain/access/authority.js';
import { applyConfiguration } from '../../src/domain/configuration/apply.js';
import type { Runtime } from '../../src/model/runtime.js';
import type { Environment } from '../../src/platform/settings/environment.js';
import { withFile } from './file.js';
import { secretLines, summaryOf } from './report.js';

/** For POSTERN_CONFIG. It never prunes. */
export async function applyAtStart(
  runtime: Runtime,
  { path, environment }: { path: string; environment: Environment },
): Promise<void> {
  const { plan, secrets } = await withFile(path, environment, (file) =>
    applyConfiguration(runtime, OPERATOR, { ...file, dryRun: false, prune: false }),
  );
  runtime.log.info({ file: path, ...plan.impact }, summaryOf(plan.changes, false));
  for (const warning of plan.warnings) runtime.log.warn(warning);
  // On standard error, so that they do not travel with the log.
  if (secrets.length > 0) console.error(secretLines(secrets).join('\n'));
}
