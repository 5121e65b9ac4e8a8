import type { Format } from '../../src/display/format';
import { t } from '../../src/messages';
import type { Curve } from '../../src/model/curve';
import { curveSchema } from '../../src/model/curve-schema';
import { InputError } from '../../src/model/errors';
import { positive } from '../../src/model/fields';
import {
  durationCodec,
  numberCodec,
  readTyped,
  refusalOf,
  refusalText,
  type Codec,
} from '../fields/codecs';
import { ramp, shapeOf, type CurveShape } from './curve-shapes';

/** A curve as it is typed. A curve given point by point has two texts a point: minutes and loss. */
export interface CurveForm {
  shape: CurveShape;
  texts: string[];
}

const LABELS = {
  linear: [],
  decay: [() => t('Half-life (minutes)')],
  shelfLife: [() => t('Shelf life (minutes)')],
  survival: [() => t('Loss begins (minutes)'), () => t('All is lost (minutes)')],
};

export function labelAt({ shape }: CurveForm, i: number): string {
  if (shape !== 'points') return LABELS[shape][i]();
  const point = Math.floor(i / 2) + 1;
  return i % 2
    ? t('Loss at point {point, number}', { point })
    : t('Minutes at point {point, number}', { point });
}

function codecAt(shape: CurveShape, i: number, format: Format): Codec<number> {
  if (shape === 'decay') return durationCodec(format, positive);
  return shape === 'points' && i % 2 ? numberCodec(format) : durationCodec(format);
}

export function formOf(curve: Curve, format: Format, shape = shapeOf(curve)): CurveForm {
  const texts = numbersOf(curve, shape).map((value, i) => codecAt(shape, i, format).write(value));
  return { shape, texts };
}

function numbersOf(curve: Curve, shape: CurveShape): number[] {
  if (curve.type === 'linear') return [];
  if (curve.type === 'decay') return [curve.halfLifeMinutes];
  if (shape === 'points') return curve.points.flat();
  return curve.points.slice(0, LABELS[shape].length).map(([minutes]) => minutes);
}

/** Throws an `InputError` that names the field. */
export function curveOf(form: CurveForm, format: Format): Curve {
  const { shape, texts } = form;
  const numbers: number[] = [];
  for (const [i, text] of texts.entries()) {
    const field = { codec: codecAt(shape, i, format), required: true };
    const refusal = refusalOf(() => numbers.push(readTyped(field, text, format.decimalMark)!));
    if (refusal) throw new InputError(refusalText(labelAt(form, i), refusal));
  }

  const [first, second = first] = numbers;
  if (shape === 'linear') return { type: shape };
  if (shape === 'decay') return { type: shape, halfLifeMinutes: first };
  if (shape !== 'points') {
    if (second < first) throw new InputError(t('All cannot be lost before the loss begins.'));
    return ramp(first, second);
  }
  const points = numbers.flatMap((minutes, i) => (i % 2 ? [] : [[minutes, numbers[i + 1]]]));
  const checked = curveSchema.safeParse({ type: 'piecewise', points });
  if (!checked.success)
    throw new InputError(
      t('From one point to the next, the minutes and the loss must never fall.'),
    );
  return checked.data;
}
