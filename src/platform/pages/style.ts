const POSTERN_INDIGO = '#4f46e5';

/** Relative luminance of `#rrggbb`, as WCAG 2 defines it. */
function luminance(color: string): number {
  const channel = (start: number): number => {
    const value = parseInt(color.slice(start, start + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
}

/** Anything but `#rrggbb` is ignored, so that a stored value cannot write CSS. */
export function brandStyle(color: string | null | undefined): string {
  const brand = color && /^#[0-9a-f]{6}$/i.test(color) ? color : POSTERN_INDIGO;
  // Black and white contrast equally at this luminance, by 4.58 to 1, so one of them always passes.
  const onBrand = luminance(brand) > 0.179 ? '#000' : '#fff';
  return `:root { --brand: ${brand}; --on-brand: ${onBrand}; }`;
}

// A brand may be any colour, so it only fills shapes. Text and focus rings use --accent.
export const BASE_STYLE = `
[hidden] { display: none !important; }
:root {
  color-scheme: light dark;
  --canvas: #f6f6f9; --surface: #fff; --sunken: #f4f4f7; --line: #e4e4ea; --field-line: #8b8b99;
  --text: #1a1a23; --muted: #5d5d6b; --accent: ${POSTERN_INDIGO};
  --good: #11703a; --good-wash: #e5f6eb; --bad: #b42318; --bad-wash: #fdeeec;
  --unsure: #855000; --unsure-wash: #fdf3d9;
  --shadow: 0 1px 2px #1a1a230a, 0 12px 32px -8px #1a1a231a;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --canvas: #0f0f14; --surface: #19191f; --sunken: #23232b; --line: #32323c; --field-line: #70707e;
    --text: #f1f1f5; --muted: #a5a5b3; --accent: #a5b4fc;
    --good: #6ddb98; --good-wash: #14301f; --bad: #ffa198; --bad-wash: #391b1a;
    --unsure: #f3c969; --unsure-wash: #352a10;
    --shadow: 0 12px 32px -8px #0008;
  }
}
*, ::before, ::after { box-sizing: border-box; }
h1, h2, p, ul, ol, dl, dd { margin: 0; padding: 0; }
ul, ol { list-style: none; }
body {
  margin: 0; min-height: 100dvh; padding: 48px 16px;
  display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 24px;
  background: var(--canvas); color: var(--text); overflow-wrap: anywhere;
  font: 0.9375rem/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif;
  -webkit-text-size-adjust: 100%;
}
main {
  width: 100%; max-width: 26rem; padding: 36px 32px 32px; display: grid; gap: 24px;
  grid-template-columns: minmax(0, 1fr);
  background: var(--surface); border: 1px solid var(--line); border-radius: 16px; box-shadow: var(--shadow);
}
main.wide { max-width: 44rem; }
footer { display: flex; align-items: center; gap: 6px; color: var(--muted); font-size: 0.8125rem; }
footer .icon { color: var(--accent); }
h1 { font-size: 1.3125rem; line-height: 1.3; font-weight: 650; letter-spacing: -0.015em; }
:lang(ar), :lang(hi) { letter-spacing: 0; }
:lang(ja) { word-break: auto-phrase; }
:lang(ko) { word-break: keep-all; }
h2 { font-size: 0.9375rem; font-weight: 650; }
a { color: var(--accent); text-underline-offset: 2px; }
code { font: 0.8125rem/1.5 var(--mono); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
[role='status']:focus-visible { outline: none; }
.icon { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 2;
  stroke-linecap: round; stroke-linejoin: round; }
.muted { color: var(--muted); }
.small { font-size: 0.8125rem; }
.centered { text-align: center; text-wrap: balance; }
.stack { display: grid; gap: 10px; grid-template-columns: minmax(0, 1fr); }
.heading { display: grid; justify-items: center; gap: 6px; text-align: center; text-wrap: balance; }
.heading > :first-child { margin-bottom: 10px; }
.heading p { color: var(--muted); }
.emblem, .avatar { flex: none; display: grid; place-items: center; overflow: hidden; font-weight: 650; }
.emblem { width: 48px; height: 48px; border-radius: 12px; font-size: 1.375rem;
  background: var(--brand); color: var(--on-brand); box-shadow: inset 0 0 0 1px #80808033; }
.emblem .icon { width: 24px; height: 24px; }
.emblem:is(.good, .bad, .unsure) { border-radius: 50%; box-shadow: none; }
.avatar { width: 36px; height: 36px; border-radius: 50%; object-fit: cover;
  background: var(--sunken); color: var(--accent); box-shadow: inset 0 0 0 1px var(--line); }
.person { display: flex; align-items: center; gap: 12px; text-align: start; }
.person-text { flex: 1; display: grid; line-height: 1.35; }
.person-text strong { font-weight: 600; }
.person-text span { color: var(--muted); font-size: 0.8125rem; font-weight: 400; }
.button {
  width: 100%; min-height: 44px; padding: 8px 14px; display: flex; align-items: center; justify-content: center;
  gap: 10px; border: 1px solid var(--line); border-radius: 10px; background: var(--surface); color: var(--text);
  font: inherit; font-weight: 550; text-decoration: none; cursor: pointer; box-shadow: 0 1px 2px #0000000d;
}
.button:hover { background: var(--sunken); }
.button.primary { background: var(--brand); color: var(--on-brand); border-color: #80808033; }
.button.primary:hover { box-shadow: 0 0 0 3px color-mix(in srgb, var(--brand) 25%, transparent); }
.button.quiet { border-color: transparent; box-shadow: none; color: var(--muted); }
.badge { flex: none; padding: 1px 8px; border-radius: 999px; background: var(--sunken); color: var(--muted);
  font-size: 0.75rem; font-weight: 600; white-space: nowrap; }
.panel { padding: 14px 16px; border-radius: 10px; background: var(--sunken); }
.good { background: var(--good-wash); color: var(--good); }
.bad { background: var(--bad-wash); color: var(--bad); }
.unsure { background: var(--unsure-wash); color: var(--unsure); }
.facts { border: 1px solid var(--line); border-radius: 10px; font-size: 0.875rem; }
.facts > div { padding: 9px 14px; display: grid; grid-template-columns: 9.5rem minmax(0, 1fr);
  gap: 2px 16px; align-items: baseline; }
.facts > div + div { border-top: 1px solid var(--line); }
.facts dt { color: var(--muted); }
@media (max-width: 30rem) {
  body { padding: 24px 12px; }
  main { padding: 28px 20px 24px; }
  .facts > div { grid-template-columns: minmax(0, 1fr); }
}
`;
