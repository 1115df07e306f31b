// Random chains of operations in two variables, held against identities and definitions.
import { Random } from '../oracle/random';
import { Chain, CHAIN_CHECKS } from '../properties/chain-checks';

/** Each case runs one check. `check` is a pattern for their names. Returns the failures, each with its source. */
export default function fuzzChains({ seed, count, first = 0, check = '', checks = Object.keys(CHAIN_CHECKS) }) {
  const names = checks.filter((name) => new RegExp(check).test(name));
  const failures: string[] = [];
  for (let index = first; index < first + count; index++) {
    const name = names[index % names.length];
    const chain = new Chain(new Random(`${seed} ${index} ${name}`));
    try {
      CHAIN_CHECKS[name](chain);
    } catch (error) {
      failures.push(`Case ${index}, ${name}: ${error.message}\n${chain.source}`);
      console.log(failures.at(-1));
    }
  }
  return failures;
}
