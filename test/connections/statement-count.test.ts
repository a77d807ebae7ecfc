import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();

test('a page of 100 connections with their users and providers costs as many statements as a page of 1', async () => {
  const application = await postern.createApplication();
  for (let done = 0; done < 100; done += 4) {
    await Promise.all(
      ['google', 'github', 'google', 'github'].map((provider) =>
        application.authorize(person(), { provider }),
      ),
    );
  }
  const statements: string[] = [];
  const knex = postern.api().runtime.db.orm.em.getKnex();
  knex.on('query', ({ sql }: { sql: string }) => statements.push(sql));

  async function statementsFor(first: number) {
    statements.length = 0;
    const fields = 'id provider { name } providerConfig { slug } user { email connections { id } }';
    const { connections } = await application.read(`connections(first: ${first}) { nodes { ${fields} } }`);
    expect(connections.nodes).toHaveLength(first);
    // Scheduled jobs run beside the request.
    return statements.filter((sql) => sql.startsWith('select "'));
  }
  const forOne = await statementsFor(1);
  expect(forOne.length).toBeGreaterThan(3);
  expect(forOne.join()).not.toContain('count(');
  expect(await statementsFor(100)).toHaveLength(forOne.length);
}, 120_000);
