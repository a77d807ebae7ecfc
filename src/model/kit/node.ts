import { ID, InterfaceType } from 'type-graphql';
import { parseId } from '../../platform/input.js';
import { Field } from './decorators.js';

export const ABOUT_NODE_ID =
  'A global ID that, unlike `id`, is unique across all types. Use it as the ' +
  'key in a normalised cache, or pass it to `Query.node`.';

@InterfaceType({
  description: 'A stored object that you can fetch by its `nodeId` with `Query.node`.',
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
