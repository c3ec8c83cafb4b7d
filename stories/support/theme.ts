export const FONTS = {
  'Sans serif': 'Inter, system-ui, sans-serif',
  Serif: "Georgia, 'Times New Roman', serif",
  Monospace: 'ui-monospace, Menlo, monospace',
};

export const COLORS = {
  background: 'Bar',
  'bar-color': 'Text in the bar',
  surface: 'Panels',
  'panel-color': 'Text in panels',
  accent: 'Accent',
};

export const LENGTHS = {
  radius: { label: 'Corners', min: 0, max: 24 },
  'item-padding': { label: 'Padding', min: 4, max: 24 },
  gap: { label: 'Gap', min: 0, max: 24 },
  fontSize: { label: 'Text size', min: 12, max: 20 },
};

export type Theme = Record<keyof typeof COLORS, string> &
  Record<keyof typeof LENGTHS, number> & { font: keyof typeof FONTS; isUppercase: boolean };

const HARBOUR: Theme = {
  background: '#ffffff',
  'bar-color': '#14213a',
  surface: '#ffffff',
  'panel-color': '#14213a',
  accent: '#1450b8',
  radius: 8,
  'item-padding': 12,
  gap: 2,
  fontSize: 16,
  font: 'Sans serif',
  isUppercase: false,
};

export const PRESETS = {
  Harbour: HARBOUR,
  Editorial: {
    ...HARBOUR,
    background: '#fbf6ec',
    'bar-color': '#2b2118',
    surface: '#fbf6ec',
    'panel-color': '#2b2118',
    accent: '#9a2b12',
    radius: 0,
    font: 'Serif',
    fontSize: 17,
  },
  Midnight: {
    ...HARBOUR,
    background: '#0b1530',
    'bar-color': '#e8eeff',
    surface: '#131f42',
    'panel-color': '#e8eeff',
    accent: '#5eead4',
    radius: 4,
    fontSize: 13,
    isUppercase: true,
  },
  Lagoon: {
    ...HARBOUR,
    background: '#ffe45c',
    'bar-color': '#17303a',
    surface: '#fffbe6',
    'panel-color': '#17303a',
    accent: '#a3004f',
    radius: 20,
    'item-padding': 14,
  },
} satisfies Record<string, Theme>;

export function toCss({ font, fontSize, isUppercase, ...properties }: Theme): string {
  const lines = [
    ...Object.entries(properties).map(
      ([name, value]) => `--navwalker-${name}: ${typeof value === 'number' ? `${value / 16}rem` : value};`,
    ),
    `font-family: ${FONTS[font]};`,
    `font-size: ${fontSize / 16}rem;`,
    ...(isUppercase ? ['letter-spacing: 0.06em;', 'text-transform: uppercase;'] : []),
  ];
  return `.navwalker {\n  ${lines.join('\n  ')}\n}`;
}

/** Relative luminance as WCAG defines it, of a colour such as `#1450b8`. */
function luminanceOf(color: string): number {
  const channel = (start: number) => {
    const value = parseInt(color.slice(start, start + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
}

const TEXT_ON_BACKGROUND = [
  ['bar-color', 'background'],
  ['accent', 'background'],
  ['panel-color', 'surface'],
  ['accent', 'surface'],
] as const;

/** A sentence for each pair of colours that is below WCAG's 4.5 to 1 for text. */
export function contrastWarnings(theme: Theme): string[] {
  return TEXT_ON_BACKGROUND.flatMap(([text, background]) => {
    const both = [theme[text], theme[background]].map((color) => luminanceOf(color) + 0.05);
    const ratio = Math.max(...both) / Math.min(...both);
    const shown = Math.floor(ratio * 10) / 10;
    return ratio < 4.5
      ? `${COLORS[text]} has a contrast of ${shown} on the ${COLORS[background].toLowerCase()}. Text needs 4.5.`
      : [];
  });
}
