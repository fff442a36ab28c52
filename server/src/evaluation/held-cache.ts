import { LRUCache } from "lru-cache";

interface Entry<V> {
  readonly value: V;
}

/**
 * Keeps the recent entries, and any other for as long as one of its holders is alive. So the history of edits takes
 * bounded memory, and yet cannot push out what an open file still uses.
 */
export class HeldCache<V> {
  private readonly recent: LRUCache<string, Entry<V>>;
  private readonly all = new Map<string, WeakRef<Entry<V>>>();
  private readonly held = new WeakMap<object, Set<Entry<V>>>();
  private readonly collected = new FinalizationRegistry<string>((key) => {
    if (!this.all.get(key)?.deref()) this.all.delete(key);
  });

  constructor(entries: number, bytes: number, bytesOf: (value: V, key: string) => number) {
    this.recent = new LRUCache({
      max: entries,
      maxSize: bytes,
      sizeCalculation: ({ value }, key) => 1 + bytesOf(value, key),
    });
  }

  get(key: string, ...holders: object[]): V | undefined {
    const entry = this.recent.get(key) ?? this.all.get(key)?.deref();
    if (!entry) return undefined;
    if (!this.recent.has(key)) this.recent.set(key, entry);
    for (const holder of holders) this.held.set(holder, (this.held.get(holder) ?? new Set()).add(entry));
    return entry.value;
  }

  set(key: string, value: V): void {
    const entry = { value };
    this.recent.set(key, entry);
    this.all.set(key, new WeakRef(entry));
    this.collected.register(entry, key);
  }

  deleteWhere(isUnwanted: (value: V) => boolean): void {
    for (const [key, reference] of this.all) {
      const entry = reference.deref();
      if (!entry || !isUnwanted(entry.value)) continue;
      this.all.delete(key);
      this.recent.delete(key);
    }
  }
}
