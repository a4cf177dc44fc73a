// An input deck for CalculiX or Abaqus: the mesh, its sections and supports, and one step for each load case.
import { DeckSurface } from "../../analysis/deck-surface.js";
import { AppliedLoad } from "../../analysis/loads.js";
import { InputError } from "../../errors.js";
import type { Mesh } from "../../mesh/mesh.js";
import type { LoadCase } from "../../model/loads.js";
import type { ModelBase } from "../../model/model.js";
import type { Kernel } from "../../solver/kernel.js";
import type { UnitSystem } from "../../units/system.js";
import { isRotation } from "./dof-units.js";
import { comment, Counter, dofText, inRows, real, reals, type Solver } from "./inp-cards.js";
import { Frame, globalRow, termsOf } from "./inp-frame.js";
import { memberLines } from "./inp-members.js";
import { Restraints } from "./inp-restraints.js";
import { shellLines, shellNodes } from "./inp-shells.js";

function refuseUncarried({ structure }: Mesh, loads: LoadCase[], solver: Solver): void {
  const bare = loads.find(({ stage }) => stage === "bare");
  if (bare)
    throw new InputError(
      `an inp file holds one structure, so it cannot carry "${bare.name}", which loads the bare girders; name the other loads with --case`,
      ["loads", bare.name, "stage"],
    );
  const { sections, sectionOf, nodes } = structure.shells;
  const limp = structure.bendingOnly
    ? -1
    : sectionOf.findIndex((section) => sections[section].membrane[0] === 0);
  if (limp >= 0)
    throw new InputError(
      `an inp file cannot carry the plate at ${structure.describeNode(nodes[4 * limp])}, which bends but has no stiffness in its plane; give it a material and a thickness too`,
      ["deck", "slab"],
    );
  const triangle = sectionOf.findIndex((_, shell) => shellNodes(structure, shell).length === 3);
  if (triangle >= 0 && solver === "calculix")
    throw new InputError(
      `CalculiX's three-node shell is far too stiff in bending to stand for the triangle at ${structure.describeNode(nodes[4 * triangle])}; use four-node shells, or --solver abaqus`,
      ["shells"],
    );
}

function* nodeLines(
  { deck, girders, bearings, structure }: Mesh,
  frame: Frame,
  units: UnitSystem,
): Generator<string> {
  yield "*NODE, NSET=NALL";
  for (let node = 0; node < frame.coordinates.length / 3; node++) {
    if (node === structure.headings.length)
      yield `${comment("Added for offsets, hinges and springs")}\n*NODE, NSET=ADDED`;
    yield `${node + 1}, ${reals(frame.position(node), "length", units)}`;
  }
  const held = bearings.flatMap(({ holds }) =>
    holds.z.map((support) => Math.floor(structure.supports[support].row.dofs[0] / 6)),
  );
  const sets: [string, Iterable<number>][] = [
    ["DECK", deck.cells],
    ["BEARINGS", held],
    ...girders.map(({ nodes }, girder): [string, number[]] => [`GIRDER_${girder + 1}`, nodes]),
  ];
  for (const [name, nodes] of sets) {
    const numbers = [...new Set(nodes)].filter((node) => node >= 0).map((node) => node + 1);
    if (numbers.length > 0)
      yield* [
        `*NSET, NSET=${name}`,
        ...inRows(
          numbers.sort((a, b) => a - b),
          12,
        ),
      ];
  }
}

/** An equation can use a node's rotation in CalculiX only where unlike elements meet. A member of no stiffness sees to that. */
function* knotLines(
  frame: Frame,
  wanted: Set<number>,
  counter: Counter,
  units: UnitSystem,
): Generator<string> {
  const { structure } = frame;
  for (const { nodes } of frame.members) for (const node of nodes) wanted.delete(node);
  let knots = 0;
  for (const shell of structure.shells.sectionOf.keys()) {
    const corners = shellNodes(structure, shell);
    for (const [k, node] of corners.entries()) {
      if (!wanted.has(node)) continue;
      const other =
        [corners[(k + 1) % 4], corners[(k + 3) % 4]].find((end) => wanted.has(end)) ?? corners[(k + 1) % 4];
      if (knots++ === 0) yield "*ELEMENT, TYPE=B31, ELSET=KNOTS";
      yield `${counter.next()}, ${node + 1}, ${other + 1}`;
      for (const end of [node, other]) wanted.delete(end);
    }
  }
  if (knots === 0) return;
  yield `*MATERIAL, NAME=KNOTS\n*ELASTIC\n${reals([1e-3], "stress", units)}, 0.`;
  yield "*BEAM SECTION, ELSET=KNOTS, MATERIAL=KNOTS, SECTION=RECT";
  // Any direction serves that no shell's side is likely to take.
  yield `${reals([0.3, 0.7], "length", units)}\n${[0.36, 0.48, 0.8].map(real).join(", ")}`;
}

function* loadLines(
  { structure }: Mesh,
  { forces, settlements }: AppliedLoad,
  units: UnitSystem,
): Generator<string> {
  const total = forces.slice();
  // A spring whose base settles pulls on the structure as a force would.
  structure.supports.forEach(({ row, stiffness }, support) => {
    if (stiffness < Infinity)
      for (const [dof, weight] of termsOf(row)) total[dof] += stiffness * settlements[support] * weight;
  });
  const dofs = [...total.keys()].filter((dof) => total[dof] !== 0);
  yield "*CLOAD, OP=NEW";
  for (const [dof, force] of termsOf(
    globalRow({ dofs, weights: dofs.map((dof) => total[dof]) }, structure.headings),
  ))
    yield `${dofText(dof)}, ${reals([force], isRotation(dof) ? "moment" : "force", units)}`;
}

export function* inpLines(
  model: ModelBase,
  mesh: Mesh,
  kernel: Kernel,
  loads: LoadCase[],
  solver: Solver,
): Generator<string> {
  const { structure } = mesh;
  const { units } = model;
  refuseUncarried(mesh, loads, solver);
  const surface = new DeckSurface(kernel, mesh.deck, mesh.plan);
  const applied = (load: LoadCase): AppliedLoad => new AppliedLoad(mesh, surface, load);
  const settling = loads
    .filter((load) => load.settlements.length > 0)
    .map((load) => applied(load).settlements);
  const frame = new Frame(structure, solver);
  const turning = new Set([...structure.shells.nodes, ...frame.members.flatMap(({ nodes }) => nodes)]);
  const restraints = new Restraints(frame, turning, (support) =>
    settling.some((amounts) => amounts[support]),
  );
  const counter = new Counter(structure.shells.sectionOf.length);

  yield `*HEADING\nSoffit model for ${solver === "abaqus" ? "Abaqus" : "CalculiX"}, in ${units}`;
  yield comment(model.name);
  yield comment("z is up, so a deflection is -U3. NALL holds Soffit's nodes, in its own order.");
  yield* nodeLines(mesh, frame, units);
  yield* shellLines(structure, counter, units);
  yield* memberLines(frame.members, solver, counter, units);
  if (solver === "calculix") yield* knotLines(frame, restraints.turnedNodes, counter, units);
  yield* restraints.lines(counter, units);
  for (const [index, load] of loads.entries()) {
    const step = applied(load);
    yield `${comment(`Step ${index + 1}: ${load.name}`)}\n*STEP\n*STATIC`;
    yield* restraints.settlementLines(step.settlements, units);
    yield* loadLines(mesh, step, units);
    yield "*NODE PRINT, NSET=NALL\nU";
    yield solver === "abaqus" ? "*OUTPUT, FIELD, VARIABLE=PRESELECT" : "*NODE FILE, OUTPUT=2D\nU";
    yield "*END STEP";
  }
}
