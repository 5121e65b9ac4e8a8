export { parseNumber, type DecimalMark } from './number';
export { parseDegrees, parsePosition } from './position';
export { parseClock, parseDuration } from './time';
