// REST answers are GraphQL results in another spelling, so their schemas come from the same operations.
import {
  assertInputObjectType,
  assertObjectType,
  getNamedType,
  getNullableType,
  getOperationAST,
  isEnumType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLObjectType,
  type GraphQLType,
  type SelectionSetNode,
} from 'graphql';
import { snakeCase } from '../../platform/letter-case.js';
import { schema } from '../graphql/schema.js';
import {
  ANY_OBJECT,
  listOf,
  MOMENT,
  object,
  oneOf,
  orNull,
  type Properties,
  type Schema,
} from './schemas.js';

const SCALARS: Properties = {
  Boolean: { type: 'boolean' },
  DateTime: MOMENT,
  ID: { type: 'string' },
  Int: { type: 'integer' },
  JSONObject: ANY_OBJECT,
  String: { type: 'string' },
};

const MUTATIONS = new Set(Object.keys(schema.getMutationType()?.getFields() ?? {}));

type Field = GraphQLField<unknown, unknown> | GraphQLInputField;

function known<Value>(value: Value | null | undefined, name: string): Value {
  if (value == null) throw new Error(`The OpenAPI document cannot describe ${name}.`);
  return value;
}

/** The field's description, with the names in it spelled as REST has them. Mutations exist only in GraphQL. */
function describe({ description, type }: Field): string | undefined {
  const inner = getNamedType(type);
  return description
    ?.replace(/`([a-z]\w*)`/g, (quoted, name: string) => (MUTATIONS.has(name) ? quoted : snakeCase(quoted)))
    .replace(/\b[A-Z_]+\b/g, (word) =>
      isEnumType(inner) && inner.getValue(word) ? word.toLowerCase() : word,
    );
}

function schemaOf(declared: GraphQLType, ofObject?: (type: GraphQLObjectType) => Schema): Schema {
  const type = getNullableType(declared);
  let result: Schema | undefined;
  if (isListType(type)) result = listOf(schemaOf(type.ofType, ofObject));
  else if (isEnumType(type)) result = oneOf(type.getValues().map(({ name }) => name.toLowerCase()));
  else result = known(isObjectType(type) ? ofObject?.(type) : SCALARS[String(type)], String(type));
  return isNonNullType(declared) ? result : orNull(result);
}

function selectedFields(document: DocumentNode, set: SelectionSetNode | undefined): FieldNode[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return node;
    if (node.kind === Kind.INLINE_FRAGMENT) return selectedFields(document, node.selectionSet);
    return document.definitions.flatMap((fragment) =>
      fragment.kind === Kind.FRAGMENT_DEFINITION && fragment.name.value === node.name.value
        ? selectedFields(document, fragment.selectionSet)
        : [],
    );
  });
}

function selectionSchema(
  document: DocumentNode,
  set: SelectionSetNode | undefined,
  type: GraphQLObjectType,
): Schema {
  const properties = selectedFields(document, set).map(({ alias, name, selectionSet }): [string, Schema] => {
    const field = known(type.getFields()[name.value], name.value);
    const shape = schemaOf(field.type, (inner) => selectionSchema(document, selectionSet, inner));
    return [snakeCase((alias ?? name).value), { ...shape, description: describe(field) }];
  });
  return { ...object(Object.fromEntries(properties)), description: type.description ?? undefined };
}

/** The object that a query selects at `path`, such as `application.apiKeys`; of a list, one entry. */
export function resultSchema(query: DocumentNode, path: string): Schema {
  let set = getOperationAST(query)?.selectionSet;
  let type = assertObjectType(schema.getQueryType());
  for (const step of path.split('.')) {
    set = known(
      selectedFields(query, set).find(({ name }) => name.value === step),
      path,
    ).selectionSet;
    type = assertObjectType(getNamedType(type.getFields()[step]?.type));
  }
  return selectionSchema(query, set, type);
}

export function inputSchema(typeName: string): Schema {
  const type = assertInputObjectType(schema.getType(typeName));
  const fields = (isRequired: boolean): Properties =>
    Object.fromEntries(
      Object.values(type.getFields())
        .filter((field) => isNonNullType(field.type) === isRequired)
        .map((field) => [snakeCase(field.name), { ...schemaOf(field.type), description: describe(field) }]),
    );
  return { ...object(fields(true), fields(false)), description: type.description ?? undefined };
}
