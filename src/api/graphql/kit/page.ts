import { ArgsType, Int, type ClassType } from 'type-graphql';
import { z } from 'zod';
import { Field, ObjectType, OptionalField } from '../../../model/kit/decorators.js';
import type { Row } from '../../../model/kit/row.js';
import { countList, readSlice, type List, type Position } from '../../../model/lists.js';
import type { Loaders } from '../../../model/loaders.js';
import { invalid } from '../../../platform/errors/problem.js';
import { parseInput, wholeNumber } from '../../../platform/input.js';
import { fromCursor, toCursor } from './cursor.js';

export const DEFAULT_PAGE_SIZE = 25;
export const MAX_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @OptionalField(
    () => Int,
    `The number of items to return. The default is ${DEFAULT_PAGE_SIZE} and the maximum is ${MAX_PAGE_SIZE}.`,
  )
  first?: number | null;

  @OptionalField(
    () => String,
    'Returns the items after this cursor. Pass the `endCursor` of the previous page.',
  )
  after?: string | null;

  @OptionalField(
    () => Int,
    'The number of items to return from the end of the list. Use it ' +
      `instead of \`first\`. The maximum is ${MAX_PAGE_SIZE}.`,
  )
  last?: number | null;

  @OptionalField(
    () => String,
    'Returns the items before this cursor. Pass the `startCursor` of the next page.',
  )
  before?: string | null;
}

@ObjectType('Pagination information for a page of a list.')
class PageInfo {
  @Field(() => Boolean, 'Whether there are more items after this page.')
  hasNextPage!: boolean;

  @Field(() => Boolean, 'Whether there are more items before this page.')
  hasPreviousPage!: boolean;

  @OptionalField(
    () => String,
    'The cursor of the first item on this page. Pass it as `before` to get the previous page.',
  )
  startCursor!: string | null;

  @OptionalField(
    () => String,
    'The cursor of the last item on this page. Pass it as `after` to get the next page.',
  )
  endCursor!: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  edges: { cursor: string; node: Node }[];
  pageInfo: PageInfo;
  readonly totalCount: Promise<number>;
}

/** The GraphQL types `<Name>Page` and `<Name>Edge`. */
export function pageTypeOf<Node extends object>(node: ClassType<Node>, plural: string): ClassType<object> {
  @ObjectType(`An item in a list of ${plural}, with its cursor.`, `${node.name}Edge`)
  class EdgeType {
    @Field(
      () => String,
      'The cursor of this item. Pass it as `after` or `before` to continue from this item.',
    )
    cursor!: string;

    @Field(() => node, 'The item.')
    node!: Node;
  }

  @ObjectType(`A page of ${plural}. The default order is newest first.`, `${node.name}Page`)
  class PageType {
    @Field(() => [node], `The ${plural} on this page.`)
    nodes!: Node[];

    @Field(() => [EdgeType], `The ${plural} on this page, each with its cursor.`)
    edges!: EdgeType[];

    @Field(() => PageInfo, 'The cursors for the next and the previous page.')
    pageInfo!: PageInfo;

    @Field(
      () => Int,
      'The total number of matching items on all pages. Postern counts them only if you select this field.',
    )
    totalCount!: number;
  }
  return PageType;
}

const pageSchema = z.object({
  first: wholeNumber(0, MAX_PAGE_SIZE).nullish(),
  last: wholeNumber(0, MAX_PAGE_SIZE).nullish(),
  offset: wholeNumber(0, 2 ** 31 - 1).nullish(),
});

/** A page that follows a cursor costs the same however deep it lies. */
export async function findPage<Node extends Row>(
  loaders: Loaders,
  list: List<Node>,
  args: PageArgs & { offset?: number | null },
): Promise<Page<Node>> {
  const { first, last, offset } = parseInput(pageSchema, args);
  if (first != null && last != null)
    throw invalid({ field: 'last', message: 'Send first or last, not both.' });
  const sortKey = list.order?.by;
  function positionOf(field: 'after' | 'before'): Position | undefined {
    const cursor = args[field];
    const position = cursor == null ? undefined : fromCursor(cursor, sortKey);
    if (position !== null) return position;
    throw invalid({ field, message: 'Must be a cursor from an earlier page in the same order.' });
  }
  const [after, before] = [positionOf('after'), positionOf('before')];
  const isFromEnd = last != null || (first == null && before !== undefined && !after);
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;

  const found = await readSlice(loaders, list, {
    after,
    before,
    isFromEnd,
    limit: size + 1,
    offset: offset ?? 0,
  });
  const edges = found
    .slice(0, size)
    .map(({ node, position }) => ({ cursor: toCursor(position, sortKey), node }));
  if (isFromEnd) edges.reverse();
  const [hasMore, hasSkipped] = [found.length > size, Boolean(offset)];
  return {
    nodes: edges.map(({ node }) => node),
    edges,
    pageInfo: {
      hasNextPage: before !== undefined || (isFromEnd ? hasSkipped : hasMore),
      hasPreviousPage: after !== undefined || (isFromEnd ? hasMore : hasSkipped),
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
    get totalCount() {
      return countList(loaders, list);
    },
  };
}
