// A plan as text for a terminal or a pull request.
import type { Applied } from '../../src/domain/configuration/apply.js';
import type { FieldChange, ObjectChange } from '../../src/domain/configuration/changes.js';
import type { PlanImpact } from '../../src/domain/configuration/impact.js';
import type { ItemKind } from '../../src/domain/configuration/stored/items.js';
import { grouped } from '../progress.js';

const SIGNS = { create: '+', update: '~', delete: '-' };
const PAST = { create: 'created', update: 'updated', delete: 'deleted' };
const ACTIONS = ['create', 'update', 'delete'] as const;

/** Names and values are someone else's text, and must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}

function titleOf({ kind, label }: { kind: ItemKind; label: string }): string {
  return `${kind.replace('api_', 'API ').replace('_', ' ')} ${label}`;
}

function fieldLine({ name, before, after, isSecret }: FieldChange, action: ObjectChange['action']): string {
  if (isSecret) return `${name}: ${action === 'update' ? '(changed, not shown)' : '(not shown)'}`;
  return `${name}: ${[before, after].filter((value) => value !== null).join(' -> ')}`;
}

function changeLines(changes: ObjectChange[]): string[] {
  return changes.flatMap((change, index) => {
    const { action, applicationId, applicationName, fields } = change;
    const isFirst = changes[index - 1]?.applicationId !== applicationId;
    const isLast = changes[index + 1]?.applicationId !== applicationId;
    return [
      ...(isFirst ? [`${applicationName} (${applicationId})`] : []),
      `  ${SIGNS[action]} ${change.kind === 'application' ? 'application' : titleOf(change)}`,
      ...fields.map((field) => `      ${fieldLine(field, action)}`),
      ...(isLast ? [''] : []),
    ];
  });
}

function impactLines(impact: PlanImpact | null): string[] {
  if (!impact) return ['The impact was not counted, because the API key lacks the "read" scope.'];
  const counts: [number, string][] = [
    [impact.lockedOutUsers, 'Users locked out by the allowlist'],
    [impact.usersWithoutProvider, 'Users left without a provider'],
    [impact.endedSessions, 'Sessions ended'],
    [impact.revokedConnections, 'Connections revoked'],
  ];
  if (counts.every(([count]) => count === 0))
    return ['No user is locked out, no session ends and no connection is revoked.'];
  return ['Impact:', ...counts.map(([count, label]) => `  ${label}: ${grouped(count)}`)];
}

export function summaryOf(changes: ObjectChange[], dryRun: boolean): string {
  if (changes.length === 0) return 'No changes. The stored settings match the file.';
  const counts = ACTIONS.map(
    (action) =>
      `${changes.filter((change) => change.action === action).length} ${dryRun ? `to ${action}` : PAST[action]}`,
  );
  return `${dryRun ? 'Plan' : 'Applied'}: ${counts.join(', ')}.`;
}

export function secretLines(secrets: Applied['secrets']): string[] {
  if (secrets.length === 0) return [];
  const lines = secrets.map((generated) => {
    // A resource sends its id with its secret.
    const id = generated.kind === 'resource' ? ` (id ${generated.objectId})` : '';
    return printable(`  ${titleOf(generated)}${id} in ${generated.applicationId}: ${generated.secret}`);
  });
  return ['', 'Postern generated these secrets. Save them now, because they are not shown again:', ...lines];
}

export function reportOf({ plan: { changes, impact, warnings }, secrets }: Applied, dryRun: boolean): string {
  return [
    ...changeLines(changes),
    summaryOf(changes, dryRun),
    ...(changes.length > 0 ? impactLines(impact) : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...secretLines(secrets),
  ]
    .map(printable)
    .join('\n');
}
