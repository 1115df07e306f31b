// Writes the extension's package: plq.vsix, or the file given as an argument.
import fs from 'node:fs';
import path from 'node:path';
import { EXTENSION_BUNDLES, build } from './build.mjs';
import { temporaryFolder } from './cleanup.mjs';
import { writeExtensionFiles } from './extension-files.mjs';
import { writeNotices } from './notices.mjs';
import { ROOT, ScriptError, commandScript, run, runAsScript, say } from './project.mjs';

const SIZE_LIMIT = 2_000_000;

/** Lays out in `folder` exactly what the package holds. */
export async function stageExtension(folder) {
  writeNotices(await build({ only: EXTENSION_BUNDLES, folder: path.join(folder, 'dist'), minify: true }), folder);
  writeExtensionFiles(folder);
  fs.writeFileSync(path.join(folder, '.vscodeignore'), '.vscodeignore\n');
}

/** Packs a staged folder and returns the size. vsce checks the manifest, entry points, icon and README. */
export function packStaged(folder, vsix) {
  const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license', '--out', vsix];
  run(process.execPath, [commandScript('@vscode/vsce', 'vsce'), 'package', ...flags], { cwd: folder, stdio: 'pipe' });
  const { size } = fs.statSync(vsix);
  if (size >= SIZE_LIMIT) throw new ScriptError(`${vsix} has ${size} bytes; the limit is ${SIZE_LIMIT}.`);
  return size;
}

export async function packageExtension(vsix) {
  const { folder, remove } = temporaryFolder();
  await stageExtension(folder);
  const size = packStaged(folder, vsix);
  remove();
  return size;
}

await runAsScript(import.meta.url, async ([vsix = path.join(ROOT, 'plq.vsix')]) => {
  const size = await packageExtension(path.resolve(vsix));
  say(`Wrote ${vsix} (${Math.round(size / 1000)} kB).`);
});
