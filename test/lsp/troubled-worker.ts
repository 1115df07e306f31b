// The real worker, except that statements which mention certain numbers never end, crash it or fill its memory.
import { parentPort } from 'node:worker_threads';
import { serveTasks } from '../../server/src/lsp/work/worker';

const TROUBLES = {
  7001() {
    for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  },
  7002: () => process.exit(3),
  7003() {
    for (const hoard = []; ;) hoard.push(new Array(1e6).fill(hoard.length));
  },
};

const texts = new Map();
let text = '';
const trouble = (code) => TROUBLES[/700\d/.exec(code)?.[0]]?.();

const receive = serveTasks((message) => {
  parentPort.postMessage(message);
  if (message.statement) trouble(text.slice(message.statement.start, message.statement.end));
});

parentPort.on('message', (message) => {
  if (message.text !== undefined) texts.set(message.uri, message.text);
  text = texts.get(message.uri);
  receive(message);
});
