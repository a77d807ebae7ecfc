// Imports point one way. docs/architecture.md says why.
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const OURS = '^(cli|dashboard|gate|migrations|sandbox|src)/';

export default {
  forbidden: [
    forbid('src-knows-no-frontend', { path: '^src/' }, { path: '^(cli|dashboard|gate|sandbox)/' }),
    forbid(
      'gate-sees-providers-contract-and-platform',
      { path: '^gate/' },
      { path: OURS, pathNot: '^(gate/|src/upstream/|src/platform/|src/login/contract\\.ts)' },
    ),
    forbid(
      'gate-has-no-database-and-no-secret',
      { path: '^gate/' },
      {
        path: '^src/platform/(database/(?!errors)|embedded-postgres/|data-dir|jobs|mac|reseal|sealer)',
        reachable: true,
      },
    ),
    forbid(
      'platform-knows-no-subject',
      { path: '^src/platform/' },
      { path: OURS, pathNot: '^src/platform/' },
    ),
    forbid(
      'upstream-knows-no-subject',
      { path: '^src/upstream/' },
      { path: OURS, pathNot: '^src/(upstream|platform)/' },
    ),
    forbid(
      'rest-knows-only-the-schema',
      { path: '^src/rest/' },
      { path: OURS, pathNot: '^src/(rest/|platform/|graphql/in-process\\.ts)' },
    ),
    forbid(
      'sandbox-stands-apart',
      { path: '^sandbox/' },
      { path: OURS, pathNot: '^(sandbox|src/platform)/' },
    ),
    forbid('dashboard-is-a-plain-client', { path: '^dashboard/' }, { path: OURS, pathNot: '^dashboard/' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid(
      'shipped-code-needs-no-development-package',
      { path: '^(cli|gate|migrations|sandbox|src)/' },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
