// A Vitest reporter that writes to the file PLQ_REPORT how each test ended, with the reason for a skip.
import fs from 'node:fs';

export default class Reporter {
  onTestRunEnd(modules) {
    const results = modules.flatMap(({ children }) => [...children.allTests()].map((test) => test.result()));
    fs.writeFileSync(process.env.PLQ_REPORT, JSON.stringify(results.map(({ state, note }) => ({ state, note }))));
  }
}
