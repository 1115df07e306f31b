/** Remembers results by key, and starts afresh when full, so that a long session does not grow without bound. */
export class Memo<Key, Value> {
  private readonly known = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: () => Value): Value {
    let value = this.known.get(key);
    if (value === undefined) {
      value = compute();
      if (this.known.size >= this.capacity) this.known.clear();
      this.known.set(key, value);
    }
    return value;
  }
}
