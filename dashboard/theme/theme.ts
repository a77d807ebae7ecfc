import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

// prettier-ignore
const colors = {
  indigo: ['#eef2ff', '#e0e7ff', '#c7d2fe', '#a5b4fc', '#818cf8', '#6366f1', '#4f46e5', '#4338ca', '#3730a3', '#312e81'],
  red: ['#fef2f2', '#fee2e2', '#fecaca', '#fca5a5', '#f87171', '#ef4444', '#dc2626', '#b91c1c', '#991b1b', '#7f1d1d'],
  gray: ['#fafafa', '#f4f4f5', '#ececee', '#e4e4e7', '#d4d4d8', '#a1a1aa', '#65656e', '#52525b', '#27272a', '#18181b'],
  dark: ['#ececee', '#c4c4cb', '#a1a1aa', '#71717a', '#34343a', '#2a2a2f', '#222226', '#19191c', '#111113', '#09090b'],
} satisfies Record<string, MantineColorsTuple>;

export const theme = createTheme({
  colors,
  primaryColor: 'indigo',
  primaryShade: 6,
  black: '#18181b',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: 'Inter, ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.375rem' }, h2: { fontSize: '0.9375rem' }, h3: { fontSize: '0.875rem' } },
  },
  components: {
    Anchor: { defaultProps: { size: 'sm' } },
    Text: { defaultProps: { size: 'sm' } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
    Paper: { defaultProps: { withBorder: true } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
  },
});

/** Mantine's own secondary colours fall short of the contrast that WCAG AA asks for. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--canvas': colors.gray[0],
    '--line': colors.gray[3],
    '--hover': colors.gray[1],
    '--good': '#166534',
    '--unsure': '#92400e',
    '--mantine-color-error': colors.red[7],
    '--mantine-color-placeholder': '#74747d',
  },
  dark: {
    '--canvas': colors.dark[8],
    '--line': colors.dark[5],
    '--hover': colors.dark[6],
    '--good': '#4ade80',
    '--unsure': '#fbbf24',
    '--mantine-color-error': colors.red[4],
    '--mantine-color-anchor': colors.indigo[3],
    '--mantine-color-placeholder': '#8e8e98',
  },
});
