// Every GraphQL example fits the schema: in a block of its own, in a curl command, or in a program.
import { readFileSync } from 'node:fs';
import { buildSchema, NoDeprecatedCustomRule, parse, specifiedRules, validate } from 'graphql';
import { codeBlocks, pagesIn } from './pages.js';

const [ADMIN, ACCOUNT] = ['schema.graphql', 'schema.account.graphql'].map((file) =>
  buildSchema(readFileSync(file, 'utf8')),
);

const IN_JSON = /"query":\s*("(?:[^"\\]|\\.)*")/g;
// A string that begins as an operation does, and is not put together at run time.
const IN_PROGRAM =
  /(['`])\s*((?:\{\s*\w+\s*[({]|(?:query|mutation|subscription)\b[\w\s]*[({])(?:(?!\1|\$\{)[^])*)\1/g;

function examplesIn(page: string) {
  const code = codeBlocks(page).join('\n');
  return [
    ...codeBlocks(page, 'graphql'),
    ...[...code.matchAll(IN_JSON)].map(([, quoted]) => JSON.parse(quoted) as string),
    ...[...code.matchAll(IN_PROGRAM)].map(([, , operation]) => operation),
  ];
}

const ACCOUNT_GUIDE = 'docs/guides/account-settings.md';
const EXAMPLES = pagesIn('.').flatMap((page) => examplesIn(page).map((operation) => ({ page, operation })));

test('examples are found in commands and programs too', () => {
  expect(examplesIn(ACCOUNT_GUIDE).length).toBeGreaterThanOrEqual(2);
  expect(examplesIn('docs/guides/dashboard.md')).toContain('{ applications { nodes { id name } } }');
});

test('every example is valid, and uses nothing deprecated', () => {
  const mistakes = EXAMPLES.flatMap(({ page, operation }) =>
    validate(page === ACCOUNT_GUIDE ? ACCOUNT : ADMIN, parse(operation), [
      ...specifiedRules,
      NoDeprecatedCustomRule,
    ]).map(({ message }) => `${page}: ${message}`),
  );
  expect(mistakes).toEqual([]);
});
