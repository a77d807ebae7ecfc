import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../platform/fixtures.js';
import { brokenLinksIn, leadsSomewhere, linksOf, pagesIn } from './pages.js';

const PAGES = pagesIn('.');

test('the check finds a missing file, and a missing heading on this page or another', () => {
  const folder = temporaryFolder();
  const [page, other] = [join(folder, 'page.md'), join(folder, 'other.md')];
  writeFileSync(other, '# 1. A `PORT`, twice\n# 1. A `PORT`, twice\n```sh\n# comment\n```\n');
  const good = ['other.md#1-a-port-twice', 'other.md#1-a-port-twice-1', '#here', 'https://example.com/#x'];
  const bad = ['gone.md', 'other.md#comment', 'other.md#here', '#1-a-port-twice'];
  writeFileSync(page, `# Here\n${[...good, ...bad].map((link) => `[a\nlink](${link})`).join(' ')}`);
  expect(brokenLinksIn([page])).toEqual(bad.map((link) => `${page}: ${link}`));
});

test('every link leads to a file, and every anchor to a heading', () => {
  expect(PAGES.flatMap(linksOf).length).toBeGreaterThan(20);
  expect(brokenLinksIn([...PAGES, 'dashboard/README.md'])).toEqual([]);
});

test('the manual’s index lists every page', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md').map(({ path }) => path)];
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});

test('every page that the source or a deployment file names exists', () => {
  const files = ['cli', 'deploy', 'gate', 'scripts', 'src'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name)),
  );
  const named = [...files, '.env.example', 'compose.yaml'].flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?<![\w/])(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(
      ([, path, anchor]) => ({ file, path, anchor }),
    ),
  );
  expect(named).not.toEqual([]);
  expect(named.filter((target) => !leadsSomewhere(target))).toEqual([]);
});
