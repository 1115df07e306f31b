// One large result in a process of its own, from its text to its formulas, against the default limits.
import { roughBowl } from '../oracle/constructions';
import { Random } from '../oracle/random';
import { exact } from './engine-timing';

const MOST_SECONDS = 60;
const MOST_MEGABYTES = 1000;

export default async function () {
  const sample = roughBowl(new Random(1), 70);
  const start = performance.now();
  const text = String(exact('conjugate', sample)()());
  const { user, system } = process.cpuUsage();
  const seconds = Math.min((performance.now() - start) / 1e3, (user + system) / 1e6);
  const megabytes = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
  const regions = text.split('\n').filter((line) => line.includes('   if ')).length;
  const name = `conjugate of the rough bowl of 9,800 pieces (${regions.toLocaleString('en')} regions)`;
  return [
    {
      name: `time: ${name}`,
      figure: `${seconds.toFixed(1)} s`,
      target: `< ${MOST_SECONDS} s`,
      met: seconds < MOST_SECONDS,
    },
    {
      name: `peak memory: ${name}`,
      figure: `${megabytes} MB`,
      target: `< ${MOST_MEGABYTES} MB`,
      met: megabytes < MOST_MEGABYTES,
    },
  ];
}
