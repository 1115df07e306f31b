// Writes the extension's package: plq.vsix, or the file given as an argument.
import fs from 'node:fs';
import path from 'node:path';
import { build } from './build.mjs';
import { temporaryFolder } from './cleanup.mjs';
import { writeNotices } from './notices.mjs';
import { ROOT, ScriptError, commandScript, readJson, run, runAsScript, say } from './project.mjs';

const SIZE_LIMIT = 2_000_000;
const BUNDLES = ['extension', 'server', 'worker', 'web-extension', 'web-server', 'web-worker', 'preview'];
const FOLDERS = ['syntaxes', 'client/media', 'examples'];

/** The manifest less what concerns only npm. */
function extensionManifest() {
  const npmOnly = ['bin', 'types', 'exports', 'files', 'scripts', 'allowScripts', 'devDependencies'];
  return Object.fromEntries(Object.entries(readJson('package.json')).filter(([key]) => !npmOnly.includes(key)));
}

/**
 * VS Code's page for an extension loads images only over HTTPS, not from the package or from data URIs, and cannot
 * follow a relative link. So such images are left out, and such links become text.
 */
function standaloneReadme(markdown) {
  return markdown
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)\n?/g, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, '$1');
}

/** Lays out in `folder` exactly what the package holds. */
export async function stageExtension(folder) {
  writeNotices(await build({ only: BUNDLES, folder: path.join(folder, 'dist'), minify: true }), folder);
  for (const name of FOLDERS) fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(extensionManifest(), null, 2));
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  fs.writeFileSync(path.join(folder, 'README.md'), standaloneReadme(readme));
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
