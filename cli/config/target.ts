import type { Applied, ApplyRequest } from '../../src/domain/configuration/apply.js';

/** Where the `config` commands work: on the database, or through a running server. */
export interface Target {
  /** Of all applications within reach, unless one is named. */
  export(applicationId: string | undefined): Promise<string>;
  apply(request: ApplyRequest): Promise<Applied>;
}
