/** Every choice of `size` of the items, each in the items' order. */
function* subsets<T>(items: readonly T[], size: number, start = 0): Generator<T[]> {
  if (size === 0) yield [];
  for (let k = start; size > 0 && k + size <= items.length; k++) {
    for (const rest of subsets(items, size - 1, k + 1)) yield [items[k], ...rest];
  }
}

/**
 * Finds the irreducible factors of a polynomial from the finer factors of an image of it, smallest groups first.
 * `split` gives the factor that a group stands for and the cofactor, if it stands for one.
 */
export function recombine<Whole, Part extends object>(
  whole: Whole,
  parts: readonly Part[],
  split: (rest: Whole, group: Part[]) => [Whole, Whole] | undefined,
): Whole[] {
  for (let size = 1; 2 * size <= parts.length; size++) {
    for (const group of subsets(parts, size)) {
      const found = split(whole, group);
      if (!found) continue;
      const others = parts.filter((part) => !group.includes(part));
      return [found[0], ...recombine(found[1], others, split)];
    }
  }
  return [whole];
}
