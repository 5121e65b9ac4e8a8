import { encode } from 'uqr';
import { html, type Markup } from './html';

/** Any mask makes a valid code, and trying all eight takes most of the time. */
const MASK = 2;

/** Without its quiet zone: leave white around it. */
export function qrCode(text: string): Markup {
  const { data, size } = encode(text, { border: 0, maskPattern: MASK });
  const strokes = data.map((row, y) => {
    const runs = row.map(Number).join('').matchAll(/1+/g);
    return Array.from(runs, ({ 0: run, index }) => `M${index} ${y}h${run.length}`).join('');
  });
  return html`<svg class="qr" viewBox="0 -0.5 ${size} ${size}" aria-hidden="true">
    <path d="${strokes.join('')}" stroke="#000" />
  </svg>`;
}
