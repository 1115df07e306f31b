import type { Shape } from './shapes';

/** Characters that are collected before they are joined. */
const CHUNK = 2_048;

/** For a keyword that is written across the limit, the closer of an unclosed bracket, and the end. */
const SPARE = 16;

/**
 * Builds a shape with no large array or string that grows. Each step of growing one takes fresh memory from the
 * system, which would make a character of a long formula cost far more than one of a short formula.
 */
export class ShapeWriter {
  length = 0;
  private text = '';
  private readonly codes: number[] = [];
  private readonly offsets: number[] | Int32Array;

  constructor(most: number) {
    this.offsets = most > CHUNK ? new Int32Array(most + SPARE) : [];
  }

  add(character: string, offset: number): void {
    this.offsets[this.length++] = offset;
    if (this.codes.push(character.charCodeAt(0)) === CHUNK) this.text += String.fromCharCode(...this.codes.splice(0));
  }

  finish(end: number): Shape {
    this.offsets[this.length] = end;
    return { text: this.text + String.fromCharCode(...this.codes), offsets: this.offsets };
  }
}
