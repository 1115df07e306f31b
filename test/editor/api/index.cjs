// The suite that runs inside the extension host, of desktop VS Code or of the browser workbench.
const path = require('node:path');
const { Mocha } = require('mocha');

/** Only a hang should time out. */
const TIMEOUT = 180_000;

exports.run = async function run() {
  const mocha = new Mocha({ timeout: TIMEOUT, color: false, failZero: true });
  for (const name of ['language.cjs', 'commands.cjs']) mocha.addFile(path.join(__dirname, name));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the editor's tests failed.`);
};
