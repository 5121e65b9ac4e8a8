import {
  createTheme,
  mergeThemeOverrides,
  type CSSVariablesResolver,
  type MantineThemeOverride,
} from '@mantine/core';
import type { DecimalMark } from '../../src/formats/values/number';
import { t } from '../../src/messages';

const FONTS = 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif';

const THEME = createTheme({
  colors: {
    // prettier-ignore
    petrol: ['#e9f6f7', '#d5ecef', '#abd9df', '#7dc4ce', '#54b0bd', '#3199a9', '#188292', '#0f7180', '#0b5f6d', '#084c58'],
    // prettier-ignore
    dark: ['#dde2e6', '#c0c7ce', '#a3adb6', '#6f7a85', '#424b55', '#353d46', '#2a3139', '#1f252b', '#191e23', '#121619'],
  },
  primaryColor: 'petrol',
  primaryShade: 7,
  defaultRadius: 'md',
  fontFamily: FONTS,
  headings: { fontFamily: FONTS, fontWeight: '650' },
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Modal: { styles: { title: { fontWeight: 650 } } },
    Notification: { defaultProps: { withBorder: true } },
    Tooltip: {
      defaultProps: { openDelay: 400, events: { hover: true, focus: true, touch: false } },
    },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
  },
});

/** In the planner's language. Number fields show the planner's decimal mark, and take either. */
export function themeWith(decimalSeparator: DecimalMark): MantineThemeOverride {
  const closeButtonProps = { 'aria-label': t('Close') };
  return mergeThemeOverrides(THEME, {
    components: {
      Modal: { defaultProps: { closeButtonProps } },
      NumberInput: { defaultProps: { decimalSeparator } },
    },
  });
}

/** Mantine's own greys and reds fall short of a contrast of 4.5 against the page. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#1b242c',
    '--mantine-color-dimmed': '#59646f',
    '--mantine-color-placeholder': '#6b7580',
    '--mantine-color-error': '#c02626',
    '--mantine-color-red-text': '#c02626',
    '--mantine-color-red-filled': '#c92a2a',
    '--mantine-color-red-filled-hover': '#b02020',
    '--mantine-color-red-light-color': '#a81e1e',
    '--mantine-color-orange-light-color': '#963800',
    '--mantine-color-yellow-light-color': '#7a4b00',
    '--mantine-color-green-light-color': '#1c662b',
    '--mantine-color-teal-light-color': '#066649',
    '--soonest-backdrop': '#f3f6f7',
    '--soonest-line': 'var(--mantine-color-gray-3)',
  },
  dark: {
    '--mantine-color-placeholder': '#98a2ac',
    '--mantine-color-error': '#ff8787',
    '--soonest-backdrop': 'var(--mantine-color-dark-8)',
    '--soonest-line': 'var(--mantine-color-dark-5)',
  },
});
