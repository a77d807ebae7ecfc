import { OPERATOR } from '../../src/domain/access/authority.js';
import { applyConfiguration } from '../../src/domain/configuration/apply.js';
import { exportConfiguration, liveApplicationIds } from '../../src/domain/configuration/export.js';
import { systemClock } from '../../src/platform/clock.js';
import { OperatorError } from '../../src/platform/errors/operator-error.js';
import type { Logger } from '../../src/platform/logging/logger.js';
import { LOOPBACK_HOSTS } from '../../src/platform/private-hosts.js';
import type { Settings } from '../../src/platform/settings/settings.js';
import { createRuntime } from '../../src/server/runtime.js';
import { openStorage, requireStorage, secretsOf } from '../storage.js';
import type { Teardown } from '../teardown.js';
import { createWiring } from '../wiring.js';
import type { Target } from './target.js';

/** With no POSTERN_SECRET, the database is that of `postern dev`, which allows the sandbox and calls to loopback. */
function asItsServerHas(settings: Settings): Settings {
  if (settings.secrets.length > 0) return settings;
  return {
    ...settings,
    isDev: true,
    allowedPrivateHosts: [...settings.allowedPrivateHosts, ...LOOPBACK_HOSTS],
  };
}

export async function databaseTarget(settings: Settings, log: Logger, teardown: Teardown): Promise<Target> {
  requireStorage(settings);
  const db = await openStorage(settings, log, teardown);
  return {
    async export(applicationId) {
      const ids = await liveApplicationIds(db);
      if (applicationId && !ids.includes(applicationId))
        throw new OperatorError(`There is no application ${applicationId}.`);
      return exportConfiguration(db, OPERATOR, applicationId ? [applicationId] : ids);
    },

    async apply(request) {
      const wiring = await createWiring(
        { settings: asItsServerHas(settings), log, clock: systemClock },
        teardown,
      );
      const runtime = await createRuntime(wiring, db, await secretsOf(settings));
      teardown.closing(runtime.broadcast);
      return applyConfiguration(runtime, OPERATOR, request);
    },
  };
}
