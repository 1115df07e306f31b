import { mesh } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { exact } from './engine-timing';

const MOST_MEGABYTES = 500;

/** The whole process counts: Node itself, reading the text, the conjugate and its formulas. */
export default async function () {
  exact('conjugate', mesh(new Random(1), 22))()();
  const megabytes = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
  const name = 'peak memory: conjugate of the mesh of 968 pieces';
  return [{ name, figure: `${megabytes} MB`, target: `< ${MOST_MEGABYTES} MB`, met: megabytes < MOST_MEGABYTES }];
}
