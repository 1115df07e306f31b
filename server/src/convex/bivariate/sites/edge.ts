import { groupBy } from '../../../algebra/group-by';
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { linearForm } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { atLeastZero, within } from '../../../geometry/predicate';
import { isVertical, pointOn, type Line, type Seam } from '../../../geometry/seams';
import { lazy } from '../../../algebra/lazy';
import type { Piece } from '../piece';
import { along, bendOf, sectionKey, sectionOf, slopeAt, type Section } from '../section';
import { rootAtLeastZero, type Surd } from '../surd';
import { bothOf, originsOf, type Edge, type Site, type Territory } from './site';

/** A piece beside an edge: on its left (1), on its right (−1), or in its line (0). */
interface Neighbour {
  readonly piece: Piece;
  readonly side: number;
}

interface Run {
  edge: Edge;
  readonly neighbours: readonly Neighbour[];
  readonly pieces: Piece[];
}

/** Seams that continue each other between the same formulas make one site. */
export function edgeSites(seams: readonly Seam<Piece>[]): Site[] {
  const runs: Run[] = [];
  let open = new Map<string, Run>();
  for (const { line, from, to, left, right, along: inLine } of seams) {
    const bent = [left, inLine, right].flatMap((pieces, k) =>
      pieces.flatMap((piece) => {
        const section = sectionOf(piece, line);
        return section && bendOf(section, from, to) > 0 ? [{ piece, side: 1 - k, section }] : [];
      }),
    );
    const continued = new Map<string, Run>();
    for (const neighbours of bent.length > 1
      ? groupBy(bent, ({ section }) => sectionKey(section))
      : bent.map((one) => [one])) {
      const key = neighbours.map(({ piece, side }) => `${side} ${piece.numerator.key} ${piece.denominator.key}`).join();
      let run = open.get(key);
      if (run?.edge.line === line && run.edge.to === from) run.edge = { ...run.edge, to };
      else runs.push((run = { edge: { line, section: neighbours[0].section, from, to }, neighbours, pieces: [] }));
      run.pieces.push(...neighbours.map(({ piece }) => piece));
      continued.set(key, run);
    }
    open = continued;
  }
  return runs.map(siteOf);
}

/** The conjugate of a section, at the slope `sigma` along its line. */
function sectionConjugate({ a, b, c, pole }: Section, sigma: Polynomial): Surd {
  const excess = sigma.plus(b.neg());
  if (!pole)
    return {
      polynomial: excess
        .mul(excess)
        .scale(a.mul(Rational.of(4)).inverse())
        .plus(c.neg()),
    };
  return {
    polynomial: excess.scale(pole.delta.neg()).plus(c.neg()),
    radicand: excess.scale(pole.gamma.mul(Rational.of(-4))),
  };
}

function siteOf({ edge, neighbours, pieces }: Run): Site {
  const { line, section, from, to } = edge;
  const sigma = linearForm(line.direction);
  const conjugate = sectionConjugate(section, sigma);
  const formula = { polynomial: conjugate.polynomial.add(linearForm(line.anchor)), radicand: conjugate.radicand };
  const strip = lazy(() => {
    const [least, most] = [from, to].map((end) => end && slopeAt(section, end));
    return [...(least ? [sigma.plus(least.neg())] : []), ...(most ? [sigma.neg().plus(most)] : [])];
  });
  const [start, end] = [from, to].map((t) => t && pointOn(line, t));
  return {
    kind: 'edge',
    shape: Polyhedron.along({ line: line.form, from: start, to: end }),
    origins: originsOf(pieces),
    pieces,
    formula,
    reach: lazy(() => within(strip())),
    territory: () =>
      bothOf([
        { lines: strip(), curves: [] },
        ...neighbours
          .filter((neighbour) => neighbour.side)
          .map((neighbour) => outward(neighbour, line, section, formula)),
      ]),
    edge,
  };
}

/** s·m ≤ ∇f·m at the maximiser, for the axis m that leads into the piece. There ∇f·m = (∇n·m − f·∇w·m)/w. */
function outward({ piece, side }: Neighbour, line: Line, { a, b, c, pole }: Section, { radicand }: Surd): Territory {
  const axis = isVertical(line) ? 0 : 1;
  const inward = Rational.of(axis ? side : -side);
  const slope = axis ? Polynomial.Y : Polynomial.X;
  const excess = linearForm(line.direction, b.neg());
  const rise = along(piece.numerator.derivative(axis), line);
  const growth = piece.denominator.derivative(axis).coefficient(0, 0);
  const bottom = along(piece.denominator, line);
  const scale = bottom.coefficient(bottom.degree, 0).inverse();
  let condition;
  if (pole && radicand) {
    // With z = t + δ: 1/z = √radicand/(2γ) and 1/z² = (b − σ)/γ.
    const plain = excess.scale(growth).plus(rise.coefficient(1, 0).sub(b.mul(growth)));
    const overZ = rise.at(pole.delta.neg(), Rational.ZERO).sub(c.sub(b.mul(pole.delta)).mul(growth));
    const factor = overZ.mul(scale).div(pole.gamma.mul(Rational.TWO)).mul(inward);
    condition = rootAtLeastZero(plain.scale(scale).sub(slope).scale(inward), factor, radicand);
  } else {
    const t = excess.scale(a.mul(Rational.TWO).inverse());
    const derivative = rise.sub(Polynomial.of(c, b, Rational.ZERO, a).scale(growth)).compose(t, Polynomial.ZERO);
    condition = atLeastZero(derivative.scale(scale).sub(slope).scale(inward));
  }
  if (condition.kind === 'sign' && condition.polynomial.degree < 2)
    return { lines: [condition.polynomial], curves: [] };
  return { lines: [], curves: [condition] };
}
