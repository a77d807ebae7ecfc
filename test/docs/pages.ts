// The project's Markdown pages, parsed as GitHub shows them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const tokensOf = (page: string) => new MarkdownIt({ html: true }).parse(readFileSync(page, 'utf8'), {});

/** The pages at the root and under docs/, of a checkout or an installed package. */
export function pagesIn(root: string) {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  return [...readdirSync(root), ...docs.map((name) => join('docs', name))]
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, name));
}

/** The code of each fenced block, or of those in one language. */
export function codeBlocks(page: string, language?: string) {
  return tokensOf(page)
    .filter(({ type, info }) => type === 'fence' && (!language || info === language))
    .map(({ content }) => content);
}

function anchorsOf(page: string) {
  const [tokens, slugger] = [tokensOf(page), new Slugger()];
  return tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ children }) => slugger.slug(children.map(({ content }) => content).join('')));
}

/** Links and images that stay inside the project. */
export function linksOf(page: string) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .map(String)
    .filter((link) => !/^\w+:/.test(link))
    .map((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      return { link, anchor, path: path ? join(dirname(page), path) : page };
    });
}

export function leadsSomewhere({ path, anchor }: { path: string; anchor?: string }) {
  return existsSync(path) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

export function brokenLinksIn(pages: string[]) {
  return pages.flatMap((page) =>
    linksOf(page)
      .filter((target) => !leadsSomewhere(target))
      .map(({ link }) => `${page}: ${link}`),
  );
}
