// What F5 runs first. It works in a new clone, as it installs what is missing.
import { ensureDependencies } from './prerequisites.mjs';
import { runAsScript } from './project.mjs';

await runAsScript(import.meta.url, async () => {
  ensureDependencies();
  const { buildExtension } = await import('./build.mjs');
  await buildExtension();
});
