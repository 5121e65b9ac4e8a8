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

/** Single precision, which fits four to a vector. */
@unmanaged
export class Singles {
  @inline @operator('[]') get(index: i32): f32 {
    return load<f32>(changetype<usize>(this) + (index << 2));
  }

  @inline @operator('[]=') set(index: i32, value: f32): void {
    store<f32>(changetype<usize>(this) + (index << 2), value);
  }

  @inline four(index: i32): v128 {
    return v128.load(changetype<usize>(this) + (index << 2));
  }

  @inline setFour(index: i32, values: v128): void {
    v128.store(changetype<usize>(this) + (index << 2), values);
  }
}

/** A column of pointers. */
@unmanaged
export class Refs<T> {
  @inline @operator('[]') get(index: i32): T {
    return load<T>(changetype<usize>(this) + (index << 2));
  }

  @inline @operator('[]=') set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (index << 2), value);
  }
}

let allocated: usize = 0;

/** Zeroed memory that lasts as long as the instance. */
export function allocate(bytes: i32): usize {
  const address = ((__heap_base + 15) & ~15) + allocated;
  allocated += (bytes + 15) & ~15;
  const missing = <i32>((address + bytes) >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return address;
}
