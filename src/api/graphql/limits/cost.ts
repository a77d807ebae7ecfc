// Estimates the work of an operation before it runs. docs/api.md has the same table.
import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../kit/page.js';

const COST = {
  page: 100,
  count: 500,
  /** A page or a count shares one statement with those of its siblings in a list, and adds this much to it. */
  furtherParent: 5,
  mutation: 400,
  bulk: 5000,
  largeDocument: 25_000,
  introspection: 100,
  introspectionAlias: 25,
};
const ASSUMED_LIST_SIZE = 10;
const COUNTING_FIELDS = [
  'totalCount',
  'connectionCount',
  'figures',
  'impactOfDeletion',
  'impactOfUpdate',
  'invitation',
  'needsSetup',
];
const BULK_FIELDS = ['importUsers', 'userExport', 'applyConfiguration', 'configuration'];
const INTROSPECTION = new Map([SchemaMetaFieldDef, TypeMetaFieldDef].map((field) => [field.name, field]));

interface Size {
  depth: number;
  mutations: number;
  /** What no list around it multiplies. */
  once: number;
  /** For each object that it is selected on. */
  each: number;
  /** What lies in `nodes` and `edges`, until the page around them multiplies it. */
  perEntry: number;
}

const NOTHING: Size = { depth: 0, mutations: 0, once: 0, each: 0, perEntry: 0 };

type Parent = GraphQLNamedType | null | undefined;

class Measure {
  private readonly fragments = new Map<string, Size>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly variables: Record<string, unknown>,
  ) {}

  selections(set: SelectionSetNode | undefined, type: Parent): Size {
    const total = { ...NOTHING };
    for (const selection of set?.selections ?? []) {
      const size = this.selection(selection, type);
      total.depth = Math.max(total.depth, size.depth);
      for (const part of ['mutations', 'once', 'each', 'perEntry'] as const) total[part] += size[part];
    }
    return total;
  }

  private selection(node: SelectionNode, type: Parent): Size {
    if (node.kind === Kind.FIELD) return this.field(node, type);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const on = node.typeCondition ? this.schema.getType(node.typeCondition.name.value) : type;
      return this.selections(node.selectionSet, on);
    }
    const name = node.name.value;
    if (!this.fragments.has(name)) {
      // A cycle measures as nothing here; validation refuses it next.
      this.fragments.set(name, NOTHING);
      for (const definition of this.document.definitions) {
        if (definition.kind !== Kind.FRAGMENT_DEFINITION || definition.name.value !== name) continue;
        const on = this.schema.getType(definition.typeCondition.name.value);
        this.fragments.set(name, this.selections(definition.selectionSet, on));
      }
    }
    return this.fragments.get(name) ?? NOTHING;
  }

  private field(node: FieldNode, parent: Parent): Size {
    const name = node.name.value;
    const hasFields = isObjectType(parent) || isInterfaceType(parent);
    const field = INTROSPECTION.get(name) ?? (hasFields ? parent.getFields()[name] : undefined);
    const inside = this.selections(node.selectionSet, field && getNamedType(field.type));
    // Introspection is deep by nature, and graphql-js bounds its recursion.
    if (INTROSPECTION.has(name))
      return { ...NOTHING, depth: 1, each: (inside.each + 1) * COST.introspection };

    const size = { ...inside, depth: inside.depth + 1, perEntry: 0 };
    const costing = (each: number, once = 0): Size => ({
      ...size,
      each: each + inside.each,
      once: once + inside.once,
    });
    // Only aliases can make introspection repeat itself, and the limit on an answer's size does not see it.
    if (name === '__typename' || parent?.name.startsWith('__'))
      return costing(node.alias ? COST.introspectionAlias : 1);
    if (!field) return costing(1);
    const own = BULK_FIELDS.includes(name) ? COST.bulk + this.parsingCost(node) : undefined;
    if (parent === this.schema.getMutationType()) return { ...costing(own ?? COST.mutation), mutations: 1 };
    if (own) return costing(own);
    if (COUNTING_FIELDS.includes(name)) return costing(COST.furtherParent, COST.count);
    if (name === 'nodes' || name === 'edges') return { ...size, each: 0, perEntry: 1 + inside.each };
    if (field.args.some((arg) => arg.name === 'first'))
      return costing(COST.furtherParent + this.pageSize(node) * inside.perEntry, COST.page);
    const entries = isListType(getNullableType(field.type)) ? ASSUMED_LIST_SIZE : 1;
    return { ...size, each: 1 + inside.each * entries };
  }

  /** Parsing a large configuration file holds up the process, and a cost that says so makes its caller pause. */
  private parsingCost(node: FieldNode): number {
    const argument = node.arguments?.find(({ name }) => name.value === 'document');
    const document = argument && valueFromASTUntyped(argument.value, this.variables);
    return typeof document === 'string' ? Math.min(Math.floor(document.length / 10), COST.largeDocument) : 0;
  }

  private pageSize(node: FieldNode): number {
    const sizes = (node.arguments ?? [])
      .filter(({ name }) => name.value === 'first' || name.value === 'last')
      .map(({ value }) => valueFromASTUntyped(value, this.variables))
      .filter((size) => typeof size === 'number');
    return sizes.length > 0 ? Math.min(Math.max(...sizes, 1), MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
  }
}

function variablesOf(operation: OperationDefinitionNode, given: unknown): Record<string, unknown> {
  const variables = Object.create(null) as Record<string, unknown>;
  const sent = (typeof given === 'object' && given !== null ? given : {}) as Record<string, unknown>;
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    variables[name] = Object.hasOwn(sent, name)
      ? sent[name]
      : defaultValue && valueFromASTUntyped(defaultValue);
  }
  return variables;
}

export interface Estimate {
  depth: number;
  mutations: number;
  cost: number;
}

/** Each figure is the highest among the document's operations, so none can hide behind another. */
export function estimate(schema: GraphQLSchema, document: DocumentNode, variables: unknown): Estimate {
  const highest = { depth: 0, mutations: 0, cost: 0 };
  for (const operation of document.definitions) {
    if (operation.kind !== Kind.OPERATION_DEFINITION) continue;
    const measure = new Measure(schema, document, variablesOf(operation, variables));
    const size = measure.selections(operation.selectionSet, schema.getRootType(operation.operation));
    highest.depth = Math.max(highest.depth, size.depth);
    highest.mutations = Math.max(highest.mutations, size.mutations);
    highest.cost = Math.max(highest.cost, size.once + size.each);
  }
  return highest;
}
