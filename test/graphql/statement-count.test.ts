import { randomUUID } from 'node:crypto';
import { getNamedType, isNonNullType, isObjectType, type GraphQLField } from 'graphql';
import { usePostern } from '../support/postern.js';
import { NODE_TYPES, storeOneOfEach } from './stored-objects.js';

const postern = usePostern();
const MAX_STATEMENTS = 7;
/** An export is read for each application, and its cost allows nine in an operation. */
const EXPORTS = ['userExport', 'configuration'];
const ARGUMENTS = { id: `"${randomUUID()}"`, allowlist: '["@elsewhere.example"]', providerId: '"oidc"' };

const objectsByApplication: Record<string, string>[] = [];
let statements = 0;

beforeAll(async () => {
  for (let count = 0; count < 3; count++)
    objectsByApplication.push(await storeOneOfEach(postern, await postern.createApplication()));
  await postern.runJobs();
  // Their statements would be counted too.
  await postern.sql('delete from background_jobs');
  const { db } = postern.api().runtime;
  db.orm.em.getKnex().on('query', () => statements++);
  const use = db.reads.use.bind(db.reads);
  db.reads.use = (isAtomic, work) =>
    use(isAtomic, (transaction) => work({ send: (...query) => (statements++, transaction.send(...query)) }));
}, 60_000);

function selectionOf({ name, args, type }: GraphQLField<unknown, unknown>) {
  const given = args
    .filter((arg) => isNonNullType(arg.type))
    .map((arg) => `${arg.name}: ${ARGUMENTS[arg.name]}`);
  const inner = getNamedType(type);
  const page = inner.name.endsWith('Page') ? 'totalCount nodes { id }' : '';
  return `${name} ${given.length > 0 ? `(${given})` : ''} ${isObjectType(inner) ? `{ __typename ${page} }` : ''}`;
}

/** For one object from each of `count` applications. */
async function statementsFor(type: string, selection: string, count: number) {
  const nodes = objectsByApplication
    .slice(0, count)
    .map((ids, index) => `a${index}: node(nodeId: "${ids[type]}") { ... on ${type} { ${selection} } }`);
  statements = 0;
  expect(await postern.admin.query(`{ ${nodes.join(' ')} }`)).not.toBeNull();
  return statements;
}

test.each(NODE_TYPES)(
  'each field of %s takes as many statements for three objects as for one',
  async (type) => {
    for (const field of Object.values(type.getFields()).filter(({ name }) => !EXPORTS.includes(name))) {
      const forThree = await statementsFor(type.name, selectionOf(field), 3);
      const forOne = await statementsFor(type.name, selectionOf(field), 1);
      expect([field.name, forThree]).toEqual([field.name, forOne]);
      expect([field.name, forOne > 0 && forOne <= MAX_STATEMENTS]).toEqual([field.name, true]);
    }
  },
);

test('a page with its users takes as many statements for all connections as for one, and counts nothing', async () => {
  const page = (first: number) =>
    `connections(first: ${first}) { nodes { providerConfig { slug } user { email connections { id } sessions { nodes { id } } } } }`;
  const forOne = await statementsFor('Application', page(1), 1);
  expect(await statementsFor('Application', page(100), 1)).toBe(forOne);
  expect(await statementsFor('Application', page(1).replace('{ nodes', '{ totalCount nodes'), 1)).toBe(
    forOne + 1,
  );
});
