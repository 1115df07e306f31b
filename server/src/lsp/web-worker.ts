import { serveTasks } from './work/worker';

const receive = serveTasks((message) => self.postMessage(message));
self.onmessage = ({ data }) => receive(data);
