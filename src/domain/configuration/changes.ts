// A plan is the difference between what was stored before the services ran and after, so it is what they do.
import { isDeepStrictEqual } from 'node:util';
import type { Sealer } from '../../platform/sealing/sealer.js';
import { secretsEqual } from '../../platform/secrets.js';
import type { Outcome } from './reconcile.js';
import { itemsOf, type Item, type ItemKind } from './stored/items.js';

export interface FieldChange {
  name: string;
  /** As JSON. Null for a secret, and on the side where the object does not exist. */
  before: string | null;
  after: string | null;
  isSecret: boolean;
}

export interface ObjectChange {
  action: 'create' | 'update' | 'delete';
  applicationId: string;
  applicationName: string;
  kind: ItemKind;
  label: string;
  fields: FieldChange[];
}

type Hider = (text: string) => string;

/** A new or a deleted object is shown without these. */
function isBlank(value: unknown): boolean {
  return value == null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function changedValues(before: Item | undefined, after: Item | undefined, hide: Hider): FieldChange[] {
  const show = (item: Item | undefined, name: string): string | null =>
    item ? hide(JSON.stringify(item.fields[name] ?? null)) : null;
  // An id never changes, and one that Postern generates is not known before the change is made.
  return Object.keys({ ...after?.fields, ...before?.fields })
    .filter((name) => name !== 'id')
    .filter((name) =>
      before && after
        ? !isDeepStrictEqual(before.fields[name], after.fields[name])
        : !isBlank((before ?? after)?.fields[name]),
    )
    .map((name) => ({ name, before: show(before, name), after: show(after, name), isSecret: false }));
}

function changedFields(before: Item | undefined, after: Item | undefined, hide: Hider): FieldChange[] {
  const values = changedValues(before, after, hide);
  const secrets = Object.keys({ ...before?.secrets, ...after?.secrets })
    .filter((name) => !secretsEqual(before?.secrets[name] ?? '', after?.secrets[name] ?? ''))
    .filter((name) => !values.some((value) => value.name === name));
  return [...values, ...secrets.map((name) => ({ name, before: null, after: null, isSecret: true }))];
}

export function changesIn(sealer: Sealer, { before, after }: Outcome, hide: Hider): ObjectChange[] {
  const byIdentity = (items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [`${item.kind} ${item.id}`, item]));
  const [old, current] = [
    byIdentity(before ? itemsOf(sealer, before) : []),
    byIdentity(itemsOf(sealer, after)),
  ];
  const about = { applicationId: after.application.id, applicationName: hide(after.application.name) };
  return [...new Map([...current, ...old])].flatMap(([identity, { kind, label }]): ObjectChange[] => {
    const [was, is] = [old.get(identity), current.get(identity)];
    const fields = changedFields(was, is, hide);
    if (was && is && fields.length === 0) return [];
    return [
      { ...about, action: was ? (is ? 'update' : 'delete') : 'create', kind, label: hide(label), fields },
    ];
  });
}
