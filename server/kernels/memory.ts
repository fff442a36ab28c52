// Everything is bump-allocated, and freed at once when the next job starts.

/** Never widen this as an unsigned number of 2^31 or more: Binaryen merges that into a signed load. Use `load<u32>`. */
export function word(base: usize, index: i32): i32 {
  return load<i32>(base + (usize(index) << 2));
}

export function setWord(base: usize, index: i32, value: i32): void {
  store<i32>(base + (usize(index) << 2), value);
}

export function allocateWords(count: i32): usize {
  if (u32(count) >= 1 << 28) unreachable();
  return heap.alloc(usize(count) << 2);
}

/** A growable array of 32-bit words. */
export class Words {
  length: i32 = 0;
  capacity: i32 = 64;
  data: usize = allocateWords(64);

  get(index: i32): i32 {
    return word(this.data, index);
  }

  set(index: i32, value: i32): void {
    setWord(this.data, index, value);
  }

  push(value: i32): void {
    if (this.length === this.capacity) this.grow(1);
    setWord(this.data, this.length++, value);
  }

  /** Adds `count` uninitialized words, and returns their address, which holds until the array next grows. */
  extend(count: i32): usize {
    if (this.length + count > this.capacity) this.grow(count);
    this.length += count;
    return this.data + (usize(this.length - count) << 2);
  }

  append(source: usize, count: i32): void {
    memory.copy(this.extend(count), source, usize(count) << 2);
  }

  /** Makes room for `count` more words, so that adding them leaves no outgrown copies behind. */
  reserve(count: i32): void {
    if (this.length + count > this.capacity) this.grow(count);
  }

  /** Makes the array `count` zeros. */
  zeros(count: i32): usize {
    this.length = 0;
    memory.fill(this.extend(count), 0, usize(count) << 2);
    return this.data;
  }

  private grow(count: i32): void {
    this.capacity = max(2 * this.capacity, this.length + count);
    const data = allocateWords(this.capacity);
    memory.copy(data, this.data, usize(this.length) << 2);
    this.data = data;
  }
}

/** Storage that never moves, and is reused from one matrix to the next. */
export class Arena {
  /** Address and size in words of each chunk. */
  private chunks: Words = new Words();
  private next: i32 = 0;
  private position: usize = 0;
  private room: i32 = 0;

  take(count: i32): usize {
    while (count > this.room) this.openChunk(count);
    this.room -= count;
    this.position += usize(count) << 2;
    return this.position - (usize(count) << 2);
  }

  reset(): void {
    this.next = 0;
    this.room = 0;
  }

  private openChunk(count: i32): void {
    if (this.next === this.chunks.length) {
      const size = max(count, 1024 << min(this.next, 11));
      this.chunks.push(i32(allocateWords(size)));
      this.chunks.push(size);
    }
    this.position = usize(this.chunks.get(this.next++));
    this.room = this.chunks.get(this.next++);
  }
}

/** A stable merge sort. `spare` is working room. */
export function sort(items: Words, spare: Words, precedes: (a: i32, b: i32) => bool): void {
  const count = items.length;
  let from = items.data;
  spare.length = 0;
  let to = spare.extend(count);
  for (let width = 1; width < count; width <<= 1) {
    for (let start = 0; start < count; start += 2 * width) {
      merge(from, to, start, min(start + width, count), min(start + 2 * width, count), precedes);
    }
    const merged = to;
    to = from;
    from = merged;
  }
  if (from !== items.data) memory.copy(items.data, from, usize(count) << 2);
}

function merge(from: usize, to: usize, start: i32, middle: i32, end: i32, precedes: (a: i32, b: i32) => bool): void {
  let i = start;
  let j = middle;
  let k = start;
  while (i < middle && j < end) {
    const a = word(from, i);
    const b = word(from, j);
    const second = i32(precedes(b, a));
    setWord(to, k++, select(b, a, second));
    j += second;
    i += 1 - second;
  }
  while (i < middle) setWord(to, k++, word(from, i++));
  while (j < end) setWord(to, k++, word(from, j++));
}
