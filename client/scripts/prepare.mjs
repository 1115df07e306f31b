// Builds what the npm package holds. npm runs this before it packs the project, or installs it from git.
import { writeNotices } from './notices.mjs';
import { ensureDependencies } from './prerequisites.mjs';
import { DIST, runAsScript } from './project.mjs';

await runAsScript(import.meta.url, async () => {
  ensureDependencies();
  const { build } = await import('./build.mjs');
  const { writeDeclarations } = await import('./declarations.mjs');
  writeNotices(await build({ minify: true }), DIST);
  writeDeclarations();
});
