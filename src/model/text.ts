/** A quantity inside a sentence: at most six significant digits, no trailing zeros. */
export function amountText(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** `45 min`, `2 h`, `7 h 52 min`. */
export function durationText(minutes: number): string {
  if (minutes > 0 && minutes < 0.5) return 'under 1 min';
  const whole = Math.round(minutes);
  const hours = Math.floor(whole / 60);
  if (hours === 0) return `${whole} min`;
  return whole % 60 === 0 ? `${hours} h` : `${hours} h ${whole % 60} min`;
}
