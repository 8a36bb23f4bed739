/** Colours for light and dark. Implementations take Okabe and Ito's hues, and measures Paul Tol's: both suit colour-blind readers. */
const LIGHT = {
  page: '#fdfdfb',
  raised: '#f4f4f0',
  ink: '#1c1f23',
  muted: '#5d646c',
  rule: '#dfe0dc',
  faint: '#c9ccce',
  link: '#0b5ea8',
  good: '#12604f',
  'good-fill': '#dff0ea',
  warning: '#704600',
  'warning-fill': '#fbdf9b',
  bad: '#b0261a',
  'on-bad': '#ffffff',
  hues: ['#1c1f23', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'],
  tones: ['#332288', '#44aa99', '#999933', '#cc6677', '#882255', '#2f7fb5'],
};

const DARK: typeof LIGHT = {
  page: '#15171a',
  raised: '#1f2226',
  ink: '#e7e8e6',
  muted: '#a0a7ae',
  rule: '#31353a',
  faint: '#454b52',
  link: '#82bbf2',
  good: '#86d6bf',
  'good-fill': '#18332d',
  warning: '#ffdc8c',
  'warning-fill': '#5c430d',
  bad: '#ff8f80',
  'on-bad': '#2a0703',
  hues: ['#e7e8e6', '#3d95e0', '#f07429', '#1fb88c', '#dd8fba', '#f0c63c', '#9bd6f7'],
  tones: ['#a093f5', '#55c4b1', '#c9c35a', '#e88898', '#c9589a', '#88ccee'],
};

function variables({ hues, tones, ...named }: typeof LIGHT): string {
  return [
    ...Object.entries(named).map(([name, colour]) => `--${name}: ${colour};`),
    ...hues.map((colour, index) => `--hue-${index}: ${colour};`),
    ...tones.map((colour, index) => `--tone-${index}: ${colour};`),
  ].join(' ');
}

const DASH_PATTERNS: readonly string[] = ['none', '7 4', '1 4', '9 4 1 4'];

export const THEME = `
:root { color-scheme: light dark; ${variables(LIGHT)} }
@media screen and (prefers-color-scheme: dark) { :root { ${variables(DARK)} } }
${LIGHT.hues.map((_, index) => `.hue-${index} { color: var(--hue-${index}); }`).join('\n')}
${LIGHT.tones.map((_, index) => `.tone-${index} { color: var(--tone-${index}); }`).join('\n')}
${DASH_PATTERNS.map((pattern, index) => `.dash-${index} { --dash: ${pattern}; }`).join('\n')}
`;
