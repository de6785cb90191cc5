/**
 * The scenario is all that the user chose, as plain data. Everything else on the page follows from it.
 * @import { GeneratorKind } from "../engine/calls.js"
 * @import { Algorithm, AttackRequest, Edge, LoadOptions, Terms } from "../engine/types.js"
 */

/**
 * @typedef {{kind: "example", name: string}
 *   | {kind: "generator", generator: GeneratorKind, size: number, randomSeed: number}
 *   | {kind: "file", name: string, bytes: Uint8Array}} Source
 */

/**
 * A node or an edge, by id. The engine's picks have this shape too.
 * @typedef {{kind: "node", node: string} | {kind: "edge", edge: Edge}} Target
 */

/**
 * @typedef {object} Scenario
 * @property {Source} source
 * @property {LoadOptions} options
 * @property {string[]} seeds
 * @property {string[]} protected
 * @property {number} nodeBudget
 * @property {number} edgeBudget
 * @property {boolean} bothDirections
 * @property {Algorithm} algorithm
 * @property {number} epsilon
 * @property {number} ell
 * @property {number | null} samples Null leaves the number to the algorithm.
 * @property {number} randomSeed
 * @property {string} view
 * @property {[id: string, x: number, y: number][]} positions Nodes placed by hand. The layout places the rest.
 * @property {Target[]} challenge The student's own picks, in order.
 */

/**
 * @param {Source} source
 * @param {Partial<Scenario>} [choices]
 * @returns {Scenario}
 */
export function createScenario(source, choices) {
  return {
    source,
    options: {},
    seeds: [],
    protected: [],
    nodeBudget: 3,
    edgeBudget: 3,
    bothDirections: false,
    algorithm: "guided",
    epsilon: 0.1,
    ell: 1,
    samples: null,
    randomSeed: 1,
    view: "block",
    positions: [],
    challenge: [],
    ...choices,
  };
}

/** @type {(scenario: Scenario, choices: Partial<Scenario>) => Scenario} */
export const choose = (scenario, choices) => ({ ...scenario, ...choices });

/**
 * A seed cannot be removed, so a new seed leaves the student's picks.
 * @type {(scenario: Scenario, ids: string[]) => Scenario}
 */
export function setSeeds(scenario, ids) {
  const seeds = new Set(ids);
  return {
    ...scenario,
    seeds: [...seeds],
    challenge: scenario.challenge.filter((pick) => pick.kind === "edge" || !seeds.has(pick.node)),
  };
}

/** @type {(scenario: Scenario, id: string) => Scenario} */
export const addSeed = (scenario, id) => setSeeds(scenario, [...scenario.seeds, id]);

/** @type {(scenario: Scenario, id: string) => Scenario} */
export const toggleSeed = (scenario, id) => setSeeds(scenario, toggled(scenario.seeds, id));

/** @type {(scenario: Scenario, id: string) => Scenario} */
export const protect = (scenario, id) => ({
  ...scenario,
  protected: [...new Set(scenario.protected).add(id)],
  challenge: scenario.challenge.filter((pick) => !endsOf(pick).includes(id)),
});

/** @type {(scenario: Scenario, id: string) => Scenario} */
export const toggleProtected = (scenario, id) =>
  scenario.protected.includes(id) ? { ...scenario, protected: toggled(scenario.protected, id) } : protect(scenario, id);

/** @type {(scenario: Scenario, id: string, x: number, y: number) => Scenario} */
export const moveNode = (scenario, id, x, y) => ({
  ...scenario,
  positions: [...scenario.positions.filter(([other]) => other !== id), [id, x, y]],
});

/** @type {(ids: string[], id: string) => string[]} */
const toggled = (ids, id) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);

/** @type {(target: Target) => string[]} */
export const endsOf = (target) => (target.kind === "node" ? [target.node] : target.edge);

/** @type {(a: Target, b: Target, bothDirections?: boolean) => boolean} */
export function isSameTarget(a, b, bothDirections = false) {
  const [[aFrom, aTo], [bFrom, bTo]] = [endsOf(a), endsOf(b)];
  return (aFrom === bFrom && aTo === bTo) || (bothDirections && aFrom === bTo && aTo === bFrom);
}

/**
 * Targets as the engine's `simulate` and `evaluate` take them.
 * @param {Target[]} targets
 */
export const removalsOf = (targets) => ({
  nodes: targets.flatMap((target) => (target.kind === "node" ? [target.node] : [])),
  edges: targets.flatMap((target) => (target.kind === "edge" ? [target.edge] : [])),
});

/**
 * What `attack` and `evaluate` both take.
 * @param {Scenario} scenario
 * @returns {Terms & {nodeBudget: number, edgeBudget: number}}
 */
export function termsOf(scenario) {
  const { seeds, bothDirections, epsilon, ell, randomSeed, nodeBudget, edgeBudget } = scenario;
  return { seeds, protected: scenario.protected, bothDirections, epsilon, ell, randomSeed, nodeBudget, edgeBudget };
}

/** @type {(scenario: Scenario) => AttackRequest} */
export const attackRequestOf = (scenario) => ({
  ...termsOf(scenario),
  algorithm: scenario.algorithm,
  ...(scenario.samples === null ? {} : { samples: scenario.samples }),
});
