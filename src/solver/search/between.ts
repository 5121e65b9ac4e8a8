/** The value that lies a fraction of the way from the first to the last, by ratio. */
export function between([first, last]: readonly number[], fraction: number): number {
  return first * (last / first) ** fraction;
}
