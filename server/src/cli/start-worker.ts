/** The entry point of the command's worker thread. */
import { loadProgram } from './load-program';

void loadProgram().serve();
