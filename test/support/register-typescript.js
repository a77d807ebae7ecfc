// For `node --import`, or to import before any TypeScript source.
import { register } from 'node:module';

register('./typescript-hooks.js', import.meta.url);
