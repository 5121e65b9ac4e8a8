import { useComputedColorScheme } from '@mantine/core';

// A canvas cannot read CSS variables, so the map keeps its colours here.
const LIGHT = {
  sea: '#dbe8f2',
  land: '#fafaf7',
  border: '#bcc3ca',
  grid: 'rgb(73 80 87 / 0.11)',
  text: '#212529',
  quietText: '#5c636a',
  halo: '#ffffff',
  stop: '#5f6b7a',
  done: '#adb5bd',
  unserved: '#c92a2a',
  selected: '#f59f00',
};

export type Inks = typeof LIGHT;

const DARK: Inks = {
  sea: '#16202b',
  land: '#26282b',
  border: '#51565c',
  grid: 'rgb(255 255 255 / 0.08)',
  text: '#f1f3f5',
  quietText: '#adb5bd',
  halo: '#1a1b1e',
  stop: '#74808f',
  done: '#5c636a',
  unserved: '#ff8787',
  selected: '#ffd43b',
};

export function useInks(): Inks {
  return useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark'
    ? DARK
    : LIGHT;
}

export const FONT = 'system-ui, sans-serif';

export type Pen = CanvasRenderingContext2D;

/** Text with an outline, so that it reads over lines and tiles. */
export function writeHaloed(pen: Pen, text: string, x: number, y: number, halo: string): void {
  pen.strokeStyle = halo;
  pen.lineWidth = 3;
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}
