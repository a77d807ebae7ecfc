import { z } from 'zod';
import { html } from '../src/platform/pages/html.js';
import { icon, type Page } from '../src/platform/pages/page.js';

export const problemSchema = z.object({
  title: z.string(),
  message: z.string(),
  /** The OAuth error, where there is one. */
  code: z.string().optional(),
  needsLogin: z.boolean().optional(),
});
export type Problem = z.infer<typeof problemSchema>;

export function problemPage({ title, message, code, needsLogin }: Problem): Page {
  return {
    title,
    body: html`<div class="heading">
        <span class="emblem bad">${icon('alert')}</span>
        <h1>${title}</h1>
        <p>${message}</p>
      </div>
      ${code && html`<p class="panel centered"><code>${code}</code></p>`}
      <div class="stack">
        ${needsLogin && html`<a class="button primary" href="/demo/login">Sign in again</a>`}
        <a class="button" href="/">Back to the demo</a>
      </div>`,
  };
}
