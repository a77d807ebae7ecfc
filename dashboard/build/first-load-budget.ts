import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Fails the build if a page, with every script and style that it names, is over `limit` bytes gzipped. */
export function firstLoadBudget(page: string, limit: number): Plugin {
  return {
    name: 'first-load-budget',
    writeBundle(_options, bundle) {
      const contentOf = (name: string): Buffer => {
        const file = bundle[name] ?? this.error(`The build has no ${name}.`);
        return Buffer.from(file.type === 'chunk' ? file.code : file.source);
      };
      const assets = String(contentOf(page)).match(/assets\/[^"]+/g) ?? [];
      const size = [page, ...assets].reduce((sum, name) => sum + gzipSync(contentOf(name)).length, 0);
      if (size > limit) this.error(`${page} loads ${size} bytes gzipped; the limit is ${limit}.`);
    },
  };
}
