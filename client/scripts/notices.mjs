// The licences of the packages that went into a set of bundles.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, ScriptError, readJson } from './project.mjs';

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const RULE = '-'.repeat(80);

/** esbuild names its inputs with forward slashes on every system. */
const packageFolder = (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];

function notice(folder) {
  const { name, version, license } = readJson(folder, 'package.json');
  const texts = fs
    .readdirSync(path.resolve(ROOT, folder))
    .filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotices)/i.test(file))
    .sort()
    .map((file) =>
      fs
        .readFileSync(path.resolve(ROOT, folder, file), 'utf8')
        .replaceAll('\r\n', '\n')
        .trim(),
    );
  if (texts.length === 0) throw new ScriptError(`${name} is bundled, but ships no licence text to pass on.`);
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...texts].join('\n\n');
}

/** Writes into `folder` the notices for `inputs`, the source files that `build` reports. */
export function writeNotices(inputs, folder) {
  const packages = new Set(inputs.map(packageFolder).filter(Boolean));
  const notices = [...new Set([...packages].map(notice))].sort();
  const heading = 'PLQ includes the following third-party software, each under its own licence.';
  fs.writeFileSync(path.join(folder, NOTICES_FILE), `${[heading, ...notices].join('\n\n')}\n`);
}
