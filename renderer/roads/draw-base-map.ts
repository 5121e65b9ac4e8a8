import type { BaseMap } from '../../src/maps/base-map';
import type { Point } from '../../src/model/places';
import type { RoadClass } from '../../src/model/roads-spec';
import { FONT } from '../map/paint/inks';

type Scheme = 'light' | 'dark';

/** Quiet colours, since routes are drawn over them. */
const INKS = {
  light: { major: '#d9b77c', minor: '#b9b6ad', water: '#86aed0', text: '#5f636b', halo: '#ffffff' },
  dark: { major: '#8a7650', minor: '#5a5d64', water: '#4f7391', text: '#aeb2ba', halo: '#1c1d20' },
};

/** Widths are pixels at zoom 13. */
const PENS: Record<RoadClass, { ink: keyof typeof INKS.light; width: number; dash?: number[] }> = {
  motorway: { ink: 'major', width: 3.6 },
  trunk: { ink: 'major', width: 3.2 },
  primary: { ink: 'major', width: 2.8 },
  secondary: { ink: 'major', width: 1.9 },
  tertiary: { ink: 'minor', width: 1.8 },
  unclassified: { ink: 'minor', width: 1.3 },
  residential: { ink: 'minor', width: 1.1 },
  service: { ink: 'minor', width: 0.7 },
  track: { ink: 'minor', width: 0.9, dash: [5, 3] },
  path: { ink: 'minor', width: 0.6, dash: [1.5, 3] },
  ferry: { ink: 'water', width: 1.2, dash: [6, 5] },
};

const LABELS: Record<BaseMap['places'][number]['kind'], { font: string; fromZoom: number }> = {
  city: { font: '600 14px', fromZoom: 0 },
  town: { font: '600 12px', fromZoom: 7 },
  village: { font: '11px', fromZoom: 9 },
  suburb: { font: 'italic 11px', fromZoom: 12 },
  hamlet: { font: '10px', fromZoom: 12 },
  isolated_dwelling: { font: '10px', fromZoom: 14 },
};
const LABEL_LIFT = 6;
/** A stop's name comes first, and may stand on either side of its marker. */
const STOP_RADIUS = 12;
const LABEL_GAP = { x: 10, y: 22 };

interface View {
  zoom: number;
  scheme: Scheme;
  stops: { point: Point; label: string }[];
  toPixel(point: Point): { x: number; y: number };
}

export function drawBaseMap(pen: CanvasRenderingContext2D, map: BaseMap, view: View): void {
  const { zoom, scheme, stops, toPixel } = view;
  const inks = INKS[scheme];
  const scale = Math.min(3.5, Math.max(0.45, 1.28 ** (zoom - 13)));
  pen.lineCap = pen.lineJoin = 'round';
  for (const { roadClass, lines } of map.roads) {
    const { ink, width, dash = [] } = PENS[roadClass];
    pen.strokeStyle = inks[ink];
    pen.lineWidth = Math.max(0.6, width * scale);
    pen.setLineDash(dash.map((length) => length * Math.max(1, scale)));
    for (const line of lines) {
      pen.beginPath();
      for (const { x, y } of line.map(toPixel)) pen.lineTo(x, y);
      pen.stroke();
    }
  }

  pen.setLineDash([]);
  pen.textAlign = 'center';
  pen.lineWidth = 3;
  pen.strokeStyle = inks.halo;
  pen.fillStyle = inks.text;
  pen.font = `11px ${FONT}`;
  const taken = stops.map(({ point, label }) => {
    const { x, y } = toPixel(point);
    return { x, y, half: STOP_RADIUS + pen.measureText(label).width };
  });
  for (const { name, kind, lon, lat } of map.places) {
    if (zoom < LABELS[kind].fromZoom) continue;
    pen.font = `${LABELS[kind].font} ${FONT}`;
    const { x, y } = toPixel([lon, lat]);
    const half = pen.measureText(name).width / 2;
    const collides = taken.some(
      (other) =>
        Math.abs(other.x - x) < other.half + half + LABEL_GAP.x &&
        Math.abs(other.y - y + LABEL_LIFT) < LABEL_GAP.y,
    );
    if (collides) continue;
    taken.push({ x, y: y - LABEL_LIFT, half });
    pen.strokeText(name, x, y - LABEL_LIFT);
    pen.fillText(name, x, y - LABEL_LIFT);
    pen.fillRect(x - 1.5, y - 1.5, 3, 3);
  }
}
