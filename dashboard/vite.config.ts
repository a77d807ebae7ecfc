import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { firstLoadBudget } from './build/first-load-budget.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  logLevel: 'warn',
  plugins: [firstLoadBudget('index.html', 300_000)],
  build: {
    outDir: here('../dist/dashboard'),
    emptyOutDir: true,
    reportCompressedSize: false,
    // GraphiQL's editor is large. The budget above guards the dashboard.
    chunkSizeWarningLimit: Infinity,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: [here('index.html'), here('graphiql.html')],
      // Libraries mark modules with "use client", which means nothing without server rendering.
      checks: { moduleLevelDirective: false, pluginTimings: false },
    },
  },
});
