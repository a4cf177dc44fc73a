// The Timoshenko beam, as six springs: stretch, twist, and two modes of bending in each plane. A release removes a
// mode outright, so a released end force is exactly zero and nothing is divided by a vanishing pivot.
import { add, clear, from, get, rotateBack, set } from "../arrays";

/** One spring's stiffness and its row over the twelve end displacements. */
const SPRING = 13;

function isReleased(releases: i32, end: i32, dof: i32): bool {
  return ((releases >> (6 * end + dof)) & 1) != 0;
}

function setStretch(spring: usize, dof: i32, stiffness: f64, releases: i32): void {
  if (isReleased(releases, 0, dof) || isReleased(releases, 1, dof)) return;
  set(spring, 0, stiffness);
  set(spring, 1 + dof, -1);
  set(spring, 7 + dof, 1);
}

/** The mode a·(θ1 − ψ) + b·(θ2 − ψ), where ψ is the chord's turn: dof 1 (v) goes with θz, and dof 2 (w) with −θy. */
function setBendingMode(spring: usize, dof: i32, L: f64, stiffness: f64, a: f64, b: f64): void {
  const chord = (dof == 1 ? a + b : -a - b) / L;
  set(spring, 0, stiffness);
  set(spring, 1 + dof, chord);
  set(spring, 7 + dof, -chord);
  set(spring, 7 - dof, a);
  set(spring, 13 - dof, b);
}

function setBending(springs: usize, dof: i32, L: f64, EI: f64, GA: f64, releases: i32): void {
  const first = isReleased(releases, 0, 6 - dof);
  const second = isReleased(releases, 1, 6 - dof);
  const slides = isReleased(releases, 0, dof) || isReleased(releases, 1, dof);
  if (EI == 0 || i32(first) + i32(second) + i32(slides) > 1) return;
  const phi = (12 * EI) / (GA * L * L);
  if (first || second) {
    setBendingMode(springs, dof, L, (12 * EI) / (L * (4 + phi)), f64(second), f64(first));
    return;
  }
  setBendingMode(springs, dof, L, EI / L, -1, 1);
  if (!slides) setBendingMode(from(springs, SPRING), dof, L, (3 * EI) / (L * (1 + phi)), 1, 1);
}

/** Writes the six springs over the ends' displacements in the beam's own axes. */
export function beamSprings(
  springs: usize,
  L: f64,
  EA: f64,
  EIy: f64,
  EIz: f64,
  GJ: f64,
  GAz: f64,
  GAy: f64,
  releases: i32,
): void {
  clear(springs, 6 * SPRING);
  setStretch(springs, 0, EA / L, releases);
  setStretch(from(springs, SPRING), 3, GJ / L, releases);
  setBending(from(springs, 2 * SPRING), 1, L, EIz, GAy, releases);
  setBending(from(springs, 4 * SPRING), 2, L, EIy, GAz, releases);
}

/**
 * Rewrites the springs over the nodes' displacements. `ends` holds, for each end, the rotation from the node's axes to
 * the beam's and the arm r from the node to the centroid, which moves by u + θ × r.
 */
export function attachBeam(springs: usize, ends: usize): void {
  for (let m = 0; m < 6; m++)
    for (let end = 0; end < 2; end++) {
      const force = from(springs, SPRING * m + 1 + 6 * end);
      const r = from(ends, 12 * end + 9);
      rotateBack(force, 1, from(ends, 12 * end));
      rotateBack(from(force, 3), 1, from(ends, 12 * end));
      for (let i = 0; i < 3; i++) {
        const j = (i + 1) % 3;
        const k = (i + 2) % 3;
        add(force, 3 + i, get(r, j) * get(force, k) - get(r, k) * get(force, j));
      }
    }
}
