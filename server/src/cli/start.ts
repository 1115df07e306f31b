/** The command's entry point. */
import { loadProgram } from './load-program';

void loadProgram().main();
