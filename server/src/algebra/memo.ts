/** Remembers results by key, and starts afresh when full, so that a long session does not grow without bound. */
export class Memo<Key, Value> {
  private known = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: () => Value): Value {
    let value = this.known.get(key);
    if (value === undefined) {
      value = compute();
      // A map that is only cleared keeps its new entries from being collected young.
      if (this.known.size >= this.capacity) this.known = new Map();
      this.known.set(key, value);
    }
    return value;
  }
}
