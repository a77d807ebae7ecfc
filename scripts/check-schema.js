// Fails if schema.graphql would break a client of the last release. With --release, it becomes that release.
import { copyFileSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { assertValidSchema, buildSchema, findBreakingChanges } from 'graphql';

const CURRENT = 'schema.graphql';
const RELEASED = 'schema.released.graphql';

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

const { values } = parseArgs({ options: { release: { type: 'boolean' } } });
const changes = findBreakingChanges(readSchema(RELEASED), readSchema(CURRENT));
for (const { description } of changes) console.error(`Breaking: ${description}`);

if (values.release) {
  copyFileSync(CURRENT, RELEASED);
  console.log(`${RELEASED} now holds the current schema. Commit it with the release.`);
} else if (changes.length > 0) {
  console.error(
    `${CURRENT} breaks clients of the last release. Keep what is listed, and mark it @deprecated.`,
  );
  process.exitCode = 1;
} else {
  console.log(`${CURRENT} breaks nothing in ${RELEASED}.`);
}
