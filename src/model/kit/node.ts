import { ID, InterfaceType } from 'type-graphql';
import { parseId } from '../../platform/input.js';
import { Field } from './decorators.js';

export const ABOUT_NODE_ID =
  'Unique across all types, unlike `id`. Use it as the key of a normalised cache, and with `Query.node`.';

@InterfaceType({
  description: 'A stored object, which `Query.node` can fetch again.',
  autoRegisterImplementations: false,
  // An outside client is served straight from its row.
  resolveType: ({ constructor: { name } }: object) => (name === 'ClientRow' ? 'OutsideClient' : name),
})
export abstract class Node {
  @Field(() => ID, ABOUT_NODE_ID)
  nodeId!: string;
}

export function toNodeId(typeName: string, rowId: string): string {
  return Buffer.from(`${typeName}:${rowId}`).toString('base64url');
}

export function parseNodeId(nodeId: string): { typeName: string; rowId: string } | null {
  const [typeName = '', id = ''] = Buffer.from(nodeId, 'base64url').toString().split(':');
  const rowId = parseId(id);
  return rowId && toNodeId(typeName, rowId) === nodeId ? { typeName, rowId } : null;
}
