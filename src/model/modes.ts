import { message, type Message } from '../messages';

export const ROAD_MODES = ['truck', 'van', '4wd', 'motorbike', 'foot'] as const;
export const MODES = [...ROAD_MODES, 'boat', 'helicopter'] as const;
export type Mode = (typeof MODES)[number];

/** The modes that reach a stop which names none. */
export const DEFAULT_ACCESS: Mode[] = MODES.filter((mode) => mode !== 'boat');

export function goesStraight(mode: Mode): mode is 'boat' | 'helicopter' {
  return mode === 'boat' || mode === 'helicopter';
}

export function modeName(mode: Mode): Message {
  return message(
    'mode',
    '{mode, select, truck {truck} van {van} 4wd {four-wheel drive} motorbike {motorbike} foot {on foot} boat {boat} other {helicopter}}',
    { mode },
  );
}
