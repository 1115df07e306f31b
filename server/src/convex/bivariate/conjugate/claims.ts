// Outlines of territories that are clipped by rivals, and which of those outlines are kept.
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import { inGeneralPosition, InGeneralPosition, type Plane } from '../../../geometry/diagram/plane';
import { approximatePoint, type Vector } from '../../../geometry/point';
import { all, any, not, type Predicate } from '../../../geometry/predicate';
import { atLeast } from '../surd';
import { territoryOf, type Candidate } from './candidate';

/** A territory less the slopes at which one of the rivals is in reach and greater. It holds the true region. */
export interface Claim {
  readonly candidate: Candidate;
  readonly rivals: readonly Candidate[];
}

export interface Outlines {
  readonly plane: Plane;
  readonly outlines: ReadonlyMap<Candidate, Outline>;
}

/** More rivals than this are put in order, for an outline by divide and conquer. */
const FEW_RIVALS = 16;

export function predicateOfClaim({ candidate, rivals }: Claim): Predicate {
  const clauses = (rivals.length > FEW_RIVALS ? around(candidate, rivals) : rivals).map(({ formula, reach }) =>
    any([not(reach()), atLeast(candidate.formula, formula)]),
  );
  return all([territoryOf(candidate), ...clauses]);
}

/** An outline with its curves takes some 20 kB and about a millisecond. Either all are kept, or none is. */
export class Outliner {
  private readonly shared = new InGeneralPosition((plane) => ({
    plane,
    latest: new Map<Candidate, { claim: Claim; outline: Outline }>(),
  }));

  constructor(private readonly keepsOutlines: boolean) {}

  use<T>(claim: Claim, user: (outline: Outline, plane: Plane) => T): T {
    if (this.keepsOutlines)
      return this.useAll([claim], ({ plane, outlines }) => user([...outlines.values()][0], plane));
    return inGeneralPosition((plane) => user(outlineOfClaim(plane, claim), plane));
  }

  /** In one plane, so that neighbours share their curves. These are kept in any case. */
  useAll<T>(claims: readonly Claim[], user: (all: Outlines) => T): T {
    return this.shared.use(({ plane, latest }) => {
      const outlines = new Map<Candidate, Outline>();
      for (const claim of claims) {
        const known = latest.get(claim.candidate);
        const outline = known?.claim === claim ? known.outline : outlineOfClaim(plane, claim);
        latest.set(claim.candidate, { claim, outline });
        outlines.set(claim.candidate, outline);
      }
      return user({ plane, outlines });
    });
  }
}

function outlineOfClaim(plane: Plane, claim: Claim): Outline {
  return outlineOf(plane, predicateOfClaim(claim), claim.candidate.window);
}

/** In the order in which their sites lie around its own, which is about the order of their borders with it. */
function around(candidate: Candidate, others: readonly Candidate[]): Candidate[] {
  const placeOf = ({ sites }: Candidate): Vector<number> => approximatePoint(sites[0].shape.innerPoint);
  const centre = placeOf(candidate);
  return others
    .map((other) => {
      const { x, y } = placeOf(other);
      return { other, angle: Math.atan2(y - centre.y, x - centre.x) };
    })
    .sort((a, b) => a.angle - b.angle || 0)
    .map(({ other }) => other);
}
