export { parseNumber, type DecimalMark } from './number';
export { parseDegrees, parsePosition } from './position';
export { clockText, parseClock, parseDuration } from './time';
