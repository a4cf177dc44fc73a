// Ties and rigid supports, eliminated exactly by Gauss–Jordan reduction of their rows.
import { RX, RZ, UZ, type SparseRow, type Structure } from "../../mesh/structure.js";

/** Weights by variable. A variable is a degree of freedom, or ~s (a negative number) for support s's settlement. */
export type Terms = Map<number, number>;

/** A sum this much smaller than its terms has canceled. */
const CANCELED = 1e-11;
/** The intended follower gives way to another only if its weight is this small: lever arms make weights of 1000. */
const WEAK_PIVOT = 1e-5;

export function addTerm(terms: Terms, variable: number, weight: number): void {
  const sum = (terms.get(variable) ?? 0) + weight;
  if (Math.abs(sum) > CANCELED * Math.abs(weight)) terms.set(variable, sum);
  else terms.delete(variable);
}

function isLeftOut(structure: Structure, dof: number): boolean {
  return structure.bendingOnly && (dof % 6 < UZ || dof % 6 === RZ);
}

export class Constraints {
  /** Each eliminated degree of freedom, in terms of the independent ones and the settlements. */
  readonly dependents = new Map<number, Terms>();
  /** For each redundant constraint, the sum of settlements that must vanish. Its support carries no reaction. */
  readonly conditions: Terms[] = [];
  /** For each variable, the dependents whose terms have held it. */
  private readonly users = new Map<number, number[]>();

  constructor(private readonly structure: Structure) {
    for (const tie of structure.ties) this.eliminate(this.reduced(tie), tie.dofs[0]);
    for (const [s, { row, stiffness }] of structure.supports.entries())
      if (stiffness === Infinity) this.eliminate(this.reduced(row).set(~s, -1), row.dofs[0]);
  }

  /** The displacements when a rigid support settles by one and the independent degrees of freedom stay still. */
  settlementShape(support: number): Terms {
    const shape: Terms = new Map();
    for (const dof of this.users.get(~support) ?? []) {
      const weight = this.dependents.get(dof)?.get(~support);
      if (weight !== undefined) shape.set(dof, weight);
    }
    return shape;
  }

  private reduced({ dofs, weights }: SparseRow): Terms {
    const terms: Terms = new Map();
    for (let k = 0; k < dofs.length; k++) {
      if (isLeftOut(this.structure, dofs[k])) continue;
      for (const [variable, weight] of this.dependents.get(dofs[k]) ?? [[dofs[k], 1]])
        addTerm(terms, variable, weights[k] * weight);
    }
    return terms;
  }

  /** Solves Σ terms = 0 for one degree of freedom, and substitutes that wherever it stood. */
  private eliminate(terms: Terms, intended: number): void {
    const pivot = choosePivot(terms, intended);
    if (pivot === undefined) {
      if (terms.size > 0) this.conditions.push(terms);
      return;
    }
    const factor = -1 / terms.get(pivot)!;
    terms.delete(pivot);
    this.dependents.set(pivot, new Map());
    this.addTo(pivot, terms, factor);
    for (const user of this.users.get(pivot) ?? []) {
      const theirs = this.dependents.get(user)!;
      const weight = theirs.get(pivot) ?? 0;
      if (theirs.delete(pivot)) this.addTo(user, terms, weight * factor);
    }
    this.users.delete(pivot);
  }

  private addTo(dependent: number, terms: Terms, factor: number): void {
    const own = this.dependents.get(dependent)!;
    for (const [variable, weight] of terms) {
      if (!this.users.has(variable)) this.users.set(variable, []);
      if (!own.has(variable)) this.users.get(variable)!.push(dependent);
      addTerm(own, variable, factor * weight);
    }
  }
}

/** The intended degree of freedom if it is sound, or else the heaviest, translations first. */
function choosePivot(terms: Terms, intended: number): number | undefined {
  const size = (dof: number): number => Math.abs(terms.get(dof) ?? 0);
  const dofs = [...terms.keys()].filter((variable) => variable >= 0).sort((a, b) => size(b) - size(a));
  const sound = dofs.filter((dof) => size(dof) >= WEAK_PIVOT * size(dofs[0]));
  return sound.includes(intended) ? intended : (sound.find((dof) => dof % 6 < RX) ?? sound[0]);
}
