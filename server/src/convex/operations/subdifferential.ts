import { F, POINT, type Operation } from './operation';

export const SUBDIFFERENTIAL: Operation = {
  name: 'subdifferential',
  parameters: [F, POINT],
  returns: 'set',
  space: 'slopes',
  documentation: 'The slopes of the planes that touch f at the point and stay below it everywhere.',
  example: 'subdifferential(f, (1, 0))',
  apply: ({ functions: [f], points: [point] }) => ({ kind: 'set', set: f.subdifferentialAt(point) }),
};
