import { printable } from './terminal';

export function complain(message: string, status: number): void {
  raiseStatus(status);
  process.stderr.write(`plq: ${printable(message)}\n`);
}

export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
