// Many short lists, linked inside three arrays: an array for each would leave the garbage collector thousands to move.

export class Lists<Item> {
  private readonly items: Item[] = [];
  /** For each item, the place of the one before it in its list, or −1. */
  private readonly before: number[] = [];
  /** For each list, the place of its last item, or −1. */
  private readonly ends: Int32Array;

  constructor(count: number) {
    this.ends = new Int32Array(count).fill(-1);
  }

  add(list: number, item: Item): void {
    this.before.push(this.ends[list]);
    this.ends[list] = this.items.push(item) - 1;
  }

  last(list: number): Item | undefined {
    return this.ends[list] < 0 ? undefined : this.items[this.ends[list]];
  }

  /** A new array, in the order of adding. */
  get(list: number): Item[] {
    let length = 0;
    for (let place = this.ends[list]; place >= 0; place = this.before[place]) length++;
    const found = new Array<Item>(length);
    for (let place = this.ends[list]; place >= 0; place = this.before[place]) found[--length] = this.items[place];
    return found;
  }
}
