import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const OUR_FEATURES = fileURLToPath(new URL('../graphiql/editor-features.ts', import.meta.url));

/** Bundles only the editor features that GraphiQL uses. Monaco imports all of them, in two places. */
export function leanMonaco(): Plugin {
  return {
    name: 'lean-monaco',
    config: () => ({ resolve: { alias: { 'monaco-editor/features/register.all': OUR_FEATURES } } }),
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/internal\/common\/workers\.js$/ },
      handler: (code) => code.replaceAll(/^import '.*\/(contrib|standalone|diffEditor)\/.*';$/gm, ''),
    },
  };
}
