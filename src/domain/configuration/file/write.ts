import { Document, parse, visit } from 'yaml';
import { APPLICATION, type ApplicationEntry } from './document.js';
import { IN_TYPOGRAPHIC_QUOTES } from './reading.js';
import { AMBIGUOUS } from './shapes.js';
import { escapeVariables } from './variables.js';

const HEADER = `# Postern configuration. It holds no secrets, and applying it keeps the stored ones.
# To apply it to another installation, add each provider's secret, as in clientSecret: \${GITHUB_SECRET}
`;

function escaped(value: unknown): unknown {
  if (typeof value === 'string') return escapeVariables(value);
  if (Array.isArray(value)) return value.map(escaped);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [escapeVariables(key), escaped(inner)]),
  );
}

/** Besides what YAML itself demands: all that our parser would refuse without them. */
function needsQuotes(text: string): boolean {
  return [AMBIGUOUS, IN_TYPOGRAPHIC_QUOTES, /^<<$|[\n\t]/].some((pattern) => pattern.test(text));
}

function toYaml(applications: unknown[]): string {
  const document = new Document(
    { version: 1, applications },
    { compat: 'yaml-1.1', aliasDuplicateObjects: false },
  );
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'string' && needsQuotes(node.value)) node.type = 'QUOTE_DOUBLE';
    },
  });
  return HEADER + document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}

export function writeConfiguration(applications: ApplicationEntry[]): string {
  return toYaml(applications.map((application) => escaped(APPLICATION.write(application))));
}

/** One file from several that `writeConfiguration` wrote. */
export function joinConfigurations(files: string[]): string {
  return toYaml(files.flatMap((file) => (parse(file) as { applications: unknown[] }).applications));
}
