import type { OrmChange } from '../../model/change.js';
import type { Runtime } from '../../model/runtime.js';
import type { Authority } from '../access/authority.js';
import { commitChange, rehearseChange } from '../events/commit.js';
import { changesIn, type ObjectChange } from './changes.js';
import { countPlanImpact, NO_IMPACT, type PlanImpact } from './impact.js';
import { readConfiguration } from './file/document.js';
import type { Variables } from './file/variables.js';
import { reconcile, type Outcome } from './reconcile.js';
import type { GeneratedSecret } from './steps/job.js';
import { warningsAbout } from './warnings.js';

export interface ApplyRequest {
  document: string;
  variables: Variables;
  dryRun: boolean;
  prune: boolean;
}

export interface Plan {
  changes: ObjectChange[];
  /** Null for a caller who may not read. */
  impact: PlanImpact | null;
  warnings: string[];
}

export interface Applied {
  plan: Plan;
  /** This is the only time they are known. A dry run has none. */
  secrets: GeneratedSecret[];
}

async function countAll({ db, clock }: Runtime, outcomes: Outcome[]): Promise<PlanImpact> {
  const [reader, total] = [db.createReader(), { ...NO_IMPACT }];
  for (const { before, after } of outcomes) {
    if (!before) continue;
    const counts = await countPlanImpact(reader, before, after, clock.now());
    for (const name of Object.keys(total) as (keyof PlanImpact)[]) total[name] += counts[name];
  }
  return total;
}

/**
 * The file is first applied in a transaction that is rolled back. That gives the plan, and lets the counting, which can
 * take seconds, hold up no login. A file that changes nothing gets no further.
 */
export async function applyConfiguration(
  runtime: Runtime,
  authority: Authority,
  { document, variables, dryRun, prune }: ApplyRequest,
): Promise<Applied> {
  const file = readConfiguration(document, variables);
  const work = (change: OrmChange): Promise<Outcome[]> => reconcile(change, authority, file, prune);
  const withChanges = (outcomes: Outcome[]): (Outcome & { changes: ObjectChange[] })[] =>
    outcomes.map((outcome) => ({
      ...outcome,
      changes: changesIn(runtime.sealer, outcome, file.hideVariables),
    }));

  const rehearsed = withChanges(await rehearseChange(runtime, authority.actor, work));
  const changing = rehearsed.filter(({ changes }) => changes.length > 0);
  const counted = rehearsed.every(({ mayRead }) => mayRead) ? await countAll(runtime, changing) : null;
  const commits = !dryRun && changing.length > 0;
  const outcomes = commits ? withChanges(await commitChange(runtime, authority.actor, work)) : rehearsed;
  const changes = outcomes.flatMap((outcome) => outcome.changes);
  return {
    plan: {
      changes,
      // Another run of the same file may have had its turn in between.
      impact: counted && changes.length === 0 ? NO_IMPACT : counted,
      warnings: outcomes
        .flatMap(({ after, mayRead }) => (mayRead ? warningsAbout(after) : []))
        .map(file.hideVariables),
    },
    secrets: commits ? outcomes.flatMap(({ secrets }) => secrets) : [],
  };
}
