import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'coverage', '**/generated']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  {
    // Logins and tokens use prepared statements only. See "Two ways to change the database" in docs/architecture.md.
    files: ['src/domain/{login,tokens}/**/*.ts', 'src/domain/resources/{authenticate,vault-exchange}.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['@mikro-orm/*', '**/orm*.js'] }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Identifier[name=/^(em|orm|fork|transaction|OrmChange|commitChange|commitOffline|enqueue)$/]',
          message: 'Logins and tokens must not use the ORM. Use commitRows, db.transact or db.read.',
        },
      ],
    },
  },
  { files: ['dashboard/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['dashboard/**/*.{ts,tsx}'],
    ignores: ['dashboard/api/lasting-query.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: 'urql',
          importNames: ['useQuery'],
          message: 'It drops its data on an error. Use useLastingQuery.',
        },
      ],
    },
  },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
);
