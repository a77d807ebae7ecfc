import { readdirSync, readFileSync } from 'node:fs';
import { PROBLEM_STATUS } from '../../src/platform/errors/problem.js';

const read = (path: string) => readFileSync(path, 'utf8');
const sourceOf = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => read(`${folder}/${file}`))
    .join('');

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
  const source = sourceOf('src/domain/login');
  const returned = [...source.matchAll(/^ {2}([A-Z_]+): \[|errorCode: '(\w+)'/gm)].map(
    ([, listed, single]) => listed ?? single,
  );
  const documented = [...read('docs/login-errors.md').matchAll(/^\| `[a-z_]+` +\| `([A-Z_]+)`/gm)].map(
    ([, code]) => code,
  );
  expect(documented).toContain('USER_CANCELLED');
  expect(new Set(documented)).toEqual(new Set(returned));
});

test('the API reference lists every error code', () => {
  const documented = [...read('docs/api.md').matchAll(/^\| `([A-Z_]+)` /gm)].map(([, code]) => code);
  expect(documented).toEqual(Object.keys(PROBLEM_STATUS));
});

test('the troubleshooting page explains every reason for invalid_grant at the token endpoint', () => {
  const logged = [...sourceOf('src/domain/tokens').matchAll(/invalidGrant\('\w+', '(\w+)'/g)];
  expect(logged).not.toEqual([]);
  const page = read('docs/troubleshooting.md');
  expect(logged.map(([, reason]) => reason).filter((reason) => !page.includes(`\`${reason}\``))).toEqual([]);
});

test('the troubleshooting page quotes only messages that exist', () => {
  const quoted = [
    ...read('docs/troubleshooting.md')
      .replaceAll('\n', ' ')
      .matchAll(/"([^"]+)"/g),
  ];
  expect(quoted).not.toEqual([]);
  const source = sourceOf('src') + sourceOf('cli');
  expect(quoted.map(([, message]) => message).filter((message) => !source.includes(message))).toEqual([]);
});
