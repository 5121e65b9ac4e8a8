/** The most stops that a scenario may have, with a first and a last node and room to spare. */
export const MAX_NODES = 20_008;

/** A column of 32-bit integers at a fixed address, so that a read is one instruction. */
@unmanaged
export class Ints {
  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }
}

@unmanaged
export class Floats {
  @inline @operator('[]') get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3));
  }

  @inline @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), value);
  }
}

export function copy(to: Ints, from: Ints, count: i32): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), count << 2);
}
