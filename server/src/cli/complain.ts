import { printError } from './streams';
import { printable } from './terminal';

export function complain(message: string, status: number): void {
  raiseStatus(status);
  printError(`plq: ${printable(message)}\n`);
}

export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
