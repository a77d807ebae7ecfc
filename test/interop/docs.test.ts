import { readdirSync, readFileSync } from 'node:fs';
import { PROBLEM_STATUS } from '../../src/platform/errors/problem.js';

const read = (path: string) => readFileSync(path, 'utf8');

// They have no program of their own. test/docs/examples.test.ts runs what they show of Postern.
const WITHOUT_EXAMPLE = ['mobile-app.md', 'from-auth0.md', 'enterprise-sso.md'];

test.each(readdirSync('docs/guides').filter((guide) => !WITHOUT_EXAMPLE.includes(guide)))(
  'the guide %s shows its examples exactly as the tests run them',
  (guide) => {
    const shown = [
      ...read(`docs/guides/${guide}`).matchAll(
        /^\[(examples\/\S+)\]\(\.\.\/\.\.\/\1\):\n\n```\w+\n([^]*?)^```/gm,
      ),
    ];
    expect(shown).not.toEqual([]);
    for (const [, path, code] of shown) expect(code).toBe(read(path));
  },
);

test('the login reference lists exactly the error codes that a login can return', () => {
  const source = readdirSync('src/domain/login', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => read(`src/domain/login/${file}`))
    .join('');
  const returned = [...source.matchAll(/^ {2}([A-Z_]+): \[|errorCode: '(\w+)'/gm)].map(
    ([, listed, single]) => listed ?? single,
  );
  const documented = [...read('docs/add-login.md').matchAll(/^\| `[a-z_]+` +\| `([A-Z_]+)`/gm)].map(
    ([, code]) => code,
  );
  expect(documented).toContain('USER_CANCELLED');
  expect(new Set(documented)).toEqual(new Set(returned));
});

test('the API reference lists every error code', () => {
  const documented = [...read('docs/api.md').matchAll(/^\| `([A-Z_]+)` /gm)].map(([, code]) => code);
  expect(documented).toEqual(Object.keys(PROBLEM_STATUS));
});
