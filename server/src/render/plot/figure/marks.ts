// How regions, sites and sets look in print.
import { chordsAt, polylineOf } from '../../../numeric/polyline';
import type { InnerPoint, Pixel, Polyline, Shape, Size } from '../../../numeric/shape';
import type { PrimalScene, Scene, SiteShape } from '../scene';
import { placeNumbers } from '../numbers';
import { written } from './axes';
import { dotting, filling, INK, lines, plain, widthOf, type Graphic, type Text } from './drawing';

const TINT = 0.42;
export const GREY = '#8c8c8c';
const STIPPLE_SPACING = 7;
/** With more things than this in a panel, lines and dots are drawn finer. */
const CROWD = 80;

export function sceneMarks(
  { regions, contact, viewport }: Scene,
  isNumbered: boolean,
  under: readonly Shape[] = [],
): Graphic[] {
  const weight = regions.length > CROWD ? 0.4 : 1;
  const numbered = isNumbered ? regions.map(({ region, label }) => ({ regions: [region], label })) : [];
  const figures = numbers(numbered, [...regions, ...under], viewport);
  const texts = figures.filter((mark) => mark.kind === 'text');
  return [
    ...under.flatMap((shape) => [
      ...lines(shape.strokes, { colour: GREY, width: 1.2, isDashed: true }),
      ...dotting(shape, 2.5, GREY),
    ]),
    ...regions.flatMap((region) => filling(region, region.colour, TINT)),
    ...lines(contact ? stipple(contact.fill, viewport, texts) : [], { colour: INK, width: 1.1 }),
    ...lines(
      regions.flatMap(({ rulings }) => rulings ?? []),
      { colour: '#666666', width: 0.5 * weight },
    ),
    ...lines(
      regions.flatMap(({ border }) => border),
      { colour: INK, width: 0.9 * weight },
    ),
    ...regions.flatMap(({ strokes, colour }) => band(strokes, colour, weight)),
    ...regions.flatMap(({ openDots = [] }) => dotting({ dots: openDots }, 3.6, '#ffffff', INK)),
    ...regions.flatMap((region) =>
      dotting(region, weight < 1 ? 1.5 : 3.6, region.colour, weight < 1 ? undefined : INK),
    ),
    ...(contact ? contactMarks(contact, weight) : []),
    ...figures,
  ];
}

export function primalMarks({ pieces, sites, viewport }: PrimalScene, isNumbered: boolean): Graphic[] {
  const weight = sites.length > CROWD ? 0.4 : 1;
  return [
    ...pieces.flatMap((piece) => filling(piece, GREY, 0.13)),
    ...sites.flatMap((site) => filling(site, site.colour, TINT)),
    ...lines(
      pieces.flatMap(({ border }) => border),
      pieces.length > CROWD ? { colour: '#c4c4c4', width: 0.4 } : { colour: '#666666', width: 0.9 },
    ),
    ...pieces.flatMap((piece) => [...lines(piece.strokes, { colour: GREY, width: 1.6 }), ...dotting(piece, 2.5, GREY)]),
    ...sites.flatMap(({ strokes, colour }) => band(strokes, colour, weight)),
    ...pieces.flatMap(({ openDots = [] }) => dotting({ dots: openDots }, 3.6, '#ffffff', INK)),
    ...sites.flatMap((site) => dotting(site, 4.2 * weight, site.colour, weight < 1 ? undefined : INK)),
    ...numbers(isNumbered ? roomiest(sites) : [], pieces.length > CROWD ? sites : [...pieces, ...sites], viewport),
  ];
}

export function setMarks(shape: Shape, colour: string): Graphic[] {
  return [
    ...filling(shape, colour, TINT),
    ...lines(shape.border, { colour, width: 1.6 }),
    ...lines(shape.strokes, { colour, width: 3 }),
    ...dotting(shape, 4, colour),
  ];
}

/** `regions` are counted from 0. A leader into an area ends in a dot. */
function numbers(
  items: readonly { readonly regions: readonly number[]; readonly label: InnerPoint }[],
  shapes: readonly Shape[],
  size: Size,
): Graphic[] {
  const texts = items.map(({ regions, label }) => {
    const text = listed(regions);
    return { text, label, halfWidth: widthOf(text, 'label') / 2 };
  });
  return placeNumbers(texts, shapes, size).flatMap(({ item: { text, label }, x, y, leader }) => [
    written(text, x, y, 'middle', 'label', INK),
    ...lines(leader ? [polylineOf(leader)] : [], { colour: INK, width: 0.5 }),
    ...dotting({ dots: leader && label.room > 0 ? [label] : [] }, 1.1, INK),
  ]);
}

function listed(regions: readonly number[]): Text {
  const { unicode, latex } = plain(`${regions.slice(0, 3).map((region) => region + 1)}`);
  return regions.length > 3 ? { unicode: `${unicode},…`, latex: `${latex},\\ldots` } : { unicode, latex };
}

function contactMarks(contact: Shape, weight: number): Graphic[] {
  const bold = lines([...contact.border, ...contact.strokes], { colour: INK, width: 2.4 * weight });
  return [...bold, ...dotting(contact, 3 * weight, INK)];
}

/** Of the faces that were cut from one, and give the same region, one is numbered. */
function roomiest(sites: readonly SiteShape[]): SiteShape[] {
  const faces = sites.filter(({ kind }) => kind === 'face').sort((a, b) => a.label.room - b.label.room);
  const byRegions = new Map(faces.map((face) => [`${face.regions}`, face]));
  return [...byRegions.values(), ...sites.filter(({ kind }) => kind !== 'face')];
}

/** A dark outline makes the pale colours show on white. */
function band(strokes: readonly Polyline[], colour: string, weight: number): Graphic[] {
  return [
    ...lines(weight < 1 ? [] : strokes, { colour: INK, width: 3.6 }),
    ...lines(strokes, { colour, width: 2.6 * weight }),
  ];
}

/** Dots on a staggered grid, as lines of almost no length: unlike a hatch, they cannot be mistaken for rulings. */
function stipple(rings: readonly Polyline[], { height }: Size, texts: readonly Pixel[]): Polyline[] {
  const dots = [];
  for (let row = 0; (row + 0.5) * STIPPLE_SPACING < height; row++) {
    const [y, shift] = [(row + 0.5) * STIPPLE_SPACING, ((row % 2) * STIPPLE_SPACING) / 2];
    for (const [from, to] of chordsAt(rings, y)) {
      const first = Math.ceil((from + 1 - shift) / STIPPLE_SPACING) * STIPPLE_SPACING + shift;
      for (let x = first; x < to - 1; x += STIPPLE_SPACING) dots.push([x, y, x + 0.1, y]);
    }
  }
  return dots.filter(([x, y]) => texts.every((text) => Math.hypot(text.x - x, text.y - y) > 10));
}
