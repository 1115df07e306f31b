// Starts a worker. The server's own file holds the mathematics already, so it is loaded and not bundled again.
import { createRequire } from 'node:module';

createRequire(__filename)('./server.js');
