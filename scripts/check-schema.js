// Fails if a GraphQL schema would break a client of the last release. With --release, each becomes that release.
import { copyFileSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { assertValidSchema, buildSchema, findBreakingChanges } from 'graphql';

const SCHEMAS = ['schema', 'schema.account'];

/**
 * A file that is missing or holds no whole schema throws: there is then nothing to compare, so nothing may pass.
 * @param {string} file
 */
function readSchema(file) {
  try {
    const schema = buildSchema(readFileSync(file, 'utf8'));
    assertValidSchema(schema);
    return schema;
  } catch (error) {
    throw new Error(`${file} cannot be read as a schema.`, { cause: error });
  }
}

/**
 * @param {string} name
 * @param {boolean | undefined} isRelease
 */
function check(name, isRelease) {
  const [current, released] = [`${name}.graphql`, `${name}.released.graphql`];
  const changes = findBreakingChanges(readSchema(released), readSchema(current));
  for (const { description } of changes) console.error(`Breaking: ${description}`);

  if (isRelease) {
    copyFileSync(current, released);
    console.log(`${released} now holds the current schema. Commit it with the release.`);
  } else if (changes.length > 0) {
    console.error(
      `${current} breaks clients of the last release. Keep what is listed, and mark it @deprecated.`,
    );
    process.exitCode = 1;
  } else {
    console.log(`${current} breaks nothing in ${released}.`);
  }
}

const { values } = parseArgs({ options: { release: { type: 'boolean' } } });
for (const name of SCHEMAS) check(name, values.release);
