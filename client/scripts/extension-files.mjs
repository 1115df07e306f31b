// What the extension's folder holds beside its bundles. The project's package.json is the npm package's manifest, whose
// `main` is the library, so VS Code loads the extension from a folder with a manifest of its own.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, readJson } from './project.mjs';

const FOLDERS = ['syntaxes', 'client/media', 'examples'];
const NOT_FOR_VS_CODE = ['bin', 'types', 'exports', 'files', 'scripts', 'prettier', 'allowScripts', 'devDependencies'];

function extensionManifest() {
  const shared = Object.entries(readJson('package.json')).filter(([key]) => !NOT_FOR_VS_CODE.includes(key));
  return { ...Object.fromEntries(shared), main: './dist/extension.js', browser: './dist/web/extension.js' };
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

export function writeExtensionFiles(folder) {
  for (const name of FOLDERS) fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(extensionManifest(), null, 2));
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  fs.writeFileSync(path.join(folder, 'README.md'), standaloneReadme(readme));
}
