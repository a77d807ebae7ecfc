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
  @OptionalField(() => Int, `How many to return: ${DEFAULT_PAGE_SIZE} by default, ${MAX_PAGE_SIZE} at most.`)
  first?: number | null;

  @OptionalField(() => String, 'The cursor to continue after: `endCursor` of the page before.')
  after?: string | null;

  @OptionalField(
    () => Int,
    `How many to return from the end, in place of \`first\`: ${MAX_PAGE_SIZE} at most.`,
  )
  last?: number | null;

  @OptionalField(() => String, 'The cursor to stop before: `startCursor` of the page after.')
  before?: string | null;
}

@ObjectType('Where a page lies in its list.')
class PageInfo {
  @Field(() => Boolean, 'Whether more follow.')
  hasNextPage!: boolean;

  @Field(() => Boolean, 'Whether others come before.')
  hasPreviousPage!: boolean;

  @OptionalField(() => String, 'The cursor of the first node. Pass it as `before` for the previous page.')
  startCursor!: string | null;

  @OptionalField(() => String, 'The cursor of the last node. Pass it as `after` for the next page.')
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
  @ObjectType(`An entry in a list of ${plural}.`, `${node.name}Edge`)
  class EdgeType {
    @Field(() => String, 'Pass it as `after` or `before` to continue from here.')
    cursor!: string;

    @Field(() => node, 'The entry itself.')
    node!: Node;
  }

  @ObjectType(`A page of ${plural}, by default newest first.`, `${node.name}Page`)
  class PageType {
    @Field(() => [node], `The ${plural} of this page.`)
    nodes!: Node[];

    @Field(() => [EdgeType], `The ${plural} of this page, each with its cursor.`)
    edges!: EdgeType[];

    @Field(() => PageInfo, 'How to get the next and the previous page.')
    pageInfo!: PageInfo;

    @Field(() => Int, 'How many match in all. It is counted only when asked for.')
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
