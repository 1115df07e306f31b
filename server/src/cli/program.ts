/** All of the command, as one bundle. Each thread runs only the modules that its own part imports. */
export const main = (): Promise<unknown> => import('./main');
export const serve = (): Promise<unknown> => import('./worker');
