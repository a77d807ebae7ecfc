// Runs before validation, whose own work grows with the square of a document's size.
import { Kind, parse, visit, type DocumentNode, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { Problem } from '../../../platform/errors/problem.js';
import { KIB } from '../../../platform/http/body.js';
import { estimate } from './cost.js';

export const MAX_REQUEST_BYTES = 256 * KIB;
/** For the variables of `importUsers`: 500 users, each with the largest claims. */
export const MAX_IMPORT_BYTES = 4096 * KIB;
/** The mutations that take a file's content. */
const IMPORTS = ['importUsers', 'applyConfiguration'];

const MAX_TOKENS = 5000;
/** Each error counts the lines before its place. */
const MAX_LINES = 5000;
const MAX_DEFINITIONS = 100;
const MAX_BRACKETS = 64;
const MAX_REPEATS = 200;
const MAX_ALIAS_LENGTH = 200;
const MAX_DEPTH = 12;
const MAX_MUTATIONS = 25;
const MAX_COST = 50_000;

/** The documents that have passed the limits on their text. */
const checkedDocuments = new LRUCache<string, DocumentNode>({
  maxSize: 512 * KIB,
  sizeCalculation: (_document, text) => text.length,
});

function tooComplex(message: string): Problem {
  return new Problem('BAD_REQUEST', message);
}

function nestedTooDeep(): Problem {
  return tooComplex(`The document nests brackets deeper than ${MAX_BRACKETS} levels.`);
}

function parseBounded(query: string): DocumentNode | undefined {
  try {
    return parse(query, { maxTokens: MAX_TOKENS, noLocation: true });
  } catch (error) {
    if (error instanceof RangeError) throw error;
    if (String(error).includes(`${MAX_TOKENS} tokens`))
      throw tooComplex(`The document has over ${MAX_TOKENS} tokens.`);
    // The server reports a syntax error itself, with its place.
    return undefined;
  }
}

/** Values and inline fragments nest without adding depth, and validation recurses into them. */
function refuseDeepBrackets(document: DocumentNode): void {
  let open = 0;
  const bracket = {
    enter(): void {
      if (++open > MAX_BRACKETS) throw nestedTooDeep();
    },
    leave: () => void open--,
  };
  visit(document, { SelectionSet: bracket, ListValue: bracket, ObjectValue: bracket, ListType: bracket });
}

/**
 * Validation compares each two fields that could merge into one. Those have the same name, and lie either in fields of
 * the same name or at the top of fragments.
 */
function refuseRepeats(document: DocumentNode): void {
  const repeats = new Map<string, number>();
  const path: string[] = [];
  visit(document, {
    Field: {
      enter({ alias, name }) {
        if (alias && alias.value.length > MAX_ALIAS_LENGTH)
          throw tooComplex(`An alias has over ${MAX_ALIAS_LENGTH} characters.`);
        const own = (alias ?? name).value;
        const key = `${path.at(-1) ?? ''}.${own}`;
        const count = (repeats.get(key) ?? 0) + 1;
        if (count > MAX_REPEATS) throw tooComplex(`A field occurs over ${MAX_REPEATS} times.`);
        repeats.set(key, count);
        path.push(own);
      },
      leave: () => void path.pop(),
    },
  });
}

function checkText(query: string): DocumentNode | undefined {
  if (query.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES)
    throw tooComplex(`The document has over ${MAX_LINES} lines.`);
  const document = parseBounded(query);
  if (!document) return undefined;
  if (document.definitions.length > MAX_DEFINITIONS)
    throw tooComplex(`The document has over ${MAX_DEFINITIONS} operations and fragments.`);
  refuseDeepBrackets(document);
  refuseRepeats(document);
  checkedDocuments.set(query, document);
  return document;
}

function checkOperations(schema: GraphQLSchema, document: DocumentNode, variables: unknown): number {
  const { depth, mutations, cost } = estimate(schema, document, variables);
  if (depth > MAX_DEPTH) throw tooComplex(`The operation has depth ${depth}; the limit is ${MAX_DEPTH}.`);
  if (mutations > MAX_MUTATIONS)
    throw tooComplex(`The operation has ${mutations} mutations; the limit is ${MAX_MUTATIONS}.`);
  if (cost > MAX_COST) {
    throw tooComplex(
      `The operation costs ${cost}; the limit is ${MAX_COST}. Ask for smaller pages or fewer fields.`,
    );
  }
  return cost;
}

/** Returns the operation's cost, or throws a `Problem` that names the limit. */
export function checkLimits(schema: GraphQLSchema, query: unknown, variables: unknown): number {
  if (typeof query !== 'string') return 0;
  try {
    const document = checkedDocuments.get(query) ?? checkText(query);
    return document ? checkOperations(schema, document, variables) : 0;
  } catch (error) {
    // Parsing and measuring both recurse, and enough nesting exhausts the stack.
    throw error instanceof RangeError ? nestedTooDeep() : error;
  }
}

/** With a second field, each could take the same large variables again. */
export function mayBeLarge(query: unknown): boolean {
  if (typeof query !== 'string' || query.length > MAX_REQUEST_BYTES) return false;
  try {
    const [field, ...others] = parse(query, { maxTokens: MAX_TOKENS }).definitions.flatMap((definition) =>
      definition.kind === Kind.OPERATION_DEFINITION ? definition.selectionSet.selections : [],
    );
    return others.length === 0 && field?.kind === Kind.FIELD && IMPORTS.includes(field.name.value);
  } catch {
    return false;
  }
}
