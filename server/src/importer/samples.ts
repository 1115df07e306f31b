// A table of samples as a function: on its points alone, or interpolated linearly between them.
import { groupBy } from '../algebra/group-by';
import { Rational } from '../algebra/rational';
import { cross, minus, pointKey, type Point } from '../geometry/point';
import { BUILTINS, KEYWORDS, parse } from '../language';
import { sumText, type Definition } from './definition';
import { ImportFault, quoted } from './fault';
import { counted, IMPORT_LIMITS } from './limits';
import { computed, markOf, numberIn, type Written } from './numbers';
import type { ImportOptions } from './options';
import { columnsOf, headingsOf, tableOf } from './table';
import { delaunay } from './triangulation';

interface Sample {
  readonly line: number;
  readonly place: readonly Written[];
  /** In dimension 1, y is 0. */
  readonly point: Point;
  readonly value: Written;
}

type Pieces = Definition['pieces'];

export function samplesDefinition(text: string, options: ImportOptions): Definition {
  const table = tableOf(text);
  const beyond = table.rows.at(IMPORT_LIMITS.rows);
  if (beyond) throw new ImportFault(`A table may have ${counted(IMPORT_LIMITS.rows, 'sample')} at most.`, beyond.line);
  const columns = columnsOf(table, options.columns);
  const rows = table.rows.map(({ cells, line }) =>
    columns.map((k) => {
      if (!cells[k]) throw new ImportFault(`Column ${k + 1} is empty.`, line);
      return { text: cells[k], line };
    }),
  );
  const mark = options.decimal ?? markOf(rows.flat(), ', '.includes(table.separator));
  const samples = rows.map((cells): Sample => {
    const numbers = cells.map((cell) => numberIn(cell, mark));
    const place = numbers.slice(0, -1);
    const point = { x: place[0].value, y: place.at(1)?.value ?? Rational.ZERO };
    return { line: cells[0].line, place, point, value: numbers[place.length] };
  });
  const headings = headingsOf(table, columns);
  const variables = variablesFrom(headings?.slice(0, -1)) ?? ['x', 'y'].slice(0, columns.length - 1);
  const notes = headings ? [`The columns are ${headings.map(quoted).join(', ')}.`] : [];
  const count = counted(samples.length, 'sample');
  if (!options.interpolate) {
    const pieces = samples.map(
      ({ place, value }) => [value.text, `if ${tuple(variables)} = ${placeText(place)}`] as const,
    );
    const note = 'f is +∞ between the points, and its envelope is their lower hull.';
    return { variables, pieces, summary: `${count}, as points`, notes: [...notes, note] };
  }
  const pieces = (variables.length > 1 ? triangles : segments)(distinct(samples), variables);
  const parts = counted(pieces.length, variables.length > 1 ? 'Delaunay triangle' : 'segment');
  return { variables, pieces, summary: `${count}, interpolated linearly on ${parts}`, notes };
}

/** The headings, if they are plain names that the language has no use for. */
function variablesFrom(headings: readonly string[] | undefined): readonly string[] | undefined {
  const taken = new Set(['f', ...[...KEYWORDS, ...BUILTINS].map(({ name }) => name)]);
  const isFree = (name: string): boolean => /^[a-zα-ω]\w{0,15}$/i.test(name) && !taken.has(name.toLowerCase());
  return headings?.every(isFree) && !parse(`f(${headings.join(', ')}) = 0`).problems.length ? headings : undefined;
}

/** One sample for each point. */
function distinct(samples: readonly Sample[]): Sample[] {
  return groupBy(samples, ({ point }) => pointKey(point)).map(([first, ...others]) => {
    const other = others.find(({ value }) => !value.value.equals(first.value.value));
    if (!other) return first;
    const message = `The value at ${placeText(other.place)} is ${other.value.text} here, and ${first.value.text} on line ${first.line}. To be interpolated, a point needs one value.`;
    throw new ImportFault(message, other.line);
  });
}

function segments(samples: readonly Sample[], [x]: readonly string[]): Pieces {
  if (samples.length < 2) throw new ImportFault('Interpolation needs samples at two points at least.', samples[0].line);
  const sorted = samples.toSorted((a, b) => a.point.x.compare(b.point.x));
  return sorted.slice(1).map((end, k) => {
    const start = sorted[k];
    const slope = end.value.value.sub(start.value.value).div(end.point.x.sub(start.point.x));
    return [planeText(start, [slope], [x]), `on [${start.place[0].text}, ${end.place[0].text}]`];
  });
}

function triangles(samples: readonly Sample[], variables: readonly string[]): Pieces {
  const found = delaunay(samples.map(({ point }) => point));
  if (!found.length) throw new ImportFault('All samples lie on one line, so there is no triangle to interpolate on.');
  return found.map((indices) => {
    const corners = indices.map((k) => samples[k]);
    const [u, v] = corners.slice(1).map(({ point }) => minus(point, corners[0].point));
    const [p, q] = corners.slice(1).map(({ value }) => value.value.sub(corners[0].value.value));
    const slopes = [p.mul(v.y).sub(q.mul(u.y)), q.mul(u.x).sub(p.mul(v.x))].map((each) => each.div(cross(u, v)));
    const ring = corners.map(({ place }) => placeText(place));
    return [planeText(corners[0], slopes, variables), `on polygon(${ring.join(', ')})`];
  });
}

/** Written from the sample, so that its digits show: 2.50 + 3*(x - 0.1). */
function planeText({ place, value }: Sample, slopes: readonly Rational[], variables: readonly string[]): string {
  const offset = (k: number): string =>
    place[k].value.isZero() ? variables[k] : `(${variables[k]} - ${place[k].text})`.replace('- -', '+ ');
  return sumText([[value.text, ''], ...slopes.map((slope, k) => [computed(slope).text, offset(k)] as const)]);
}

function placeText(place: readonly Written[]): string {
  return tuple(place.map(({ text }) => text));
}

function tuple(items: readonly string[]): string {
  return items.length > 1 ? `(${items.join(', ')})` : items[0];
}
