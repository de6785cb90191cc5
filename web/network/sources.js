/**
 * @import { Client } from "../engine/client.js"
 * @import { Scenario, Source } from "../state/scenario.js"
 * @import { TaskOptions } from "../state/task.js"
 */
import firstGraph from "../graphs/hubs.json";
import { examples, generators } from "../graphs/index.js";
import { createScenario } from "../state/scenario.js";

/** @type {(example: (typeof examples)[number]) => Scenario} */
export function exampleScenario({ name, seeds, nodeBudget, edgeBudget, bothDirections = false, options = {} }) {
  return createScenario({ kind: "example", name }, { seeds, nodeBudget, edgeBudget, bothDirections, options });
}

/** @param {Source} source */
export const exampleOf = (source) => examples.find(({ name }) => source.kind === "example" && name === source.name);

/** @param {Source} source */
export const generatorOf = (source) =>
  generators.find(({ kind }) => source.kind === "generator" && kind === source.generator);

/** @type {(source: Source) => string} */
export const titleOf = (source) =>
  source.kind === "file" ? source.name : ((exampleOf(source) ?? generatorOf(source))?.title ?? "Network");

/**
 * The graph file behind a source.
 * @type {(source: Source, engine: Client, options: TaskOptions) => Promise<Uint8Array>}
 */
export async function bytesOf(source, engine, options) {
  if (source.kind === "file") return source.bytes;
  if (source.kind === "generator") {
    const { generator: kind, size, randomSeed } = source;
    return (await engine.call("generate", { kind, size, randomSeed }, options)).bytes;
  }
  const example = exampleOf(source);
  if (!example) throw new Error(`There is no example called “${source.name}”. Choose one from the list.`);
  if (example === examples[0]) return new TextEncoder().encode(JSON.stringify(firstGraph));
  const url = new URL(`graphs/${example.file}`, document.baseURI);
  const response = await fetch(url, { signal: options.signal }).catch(() => null);
  if (!response?.ok) throw new Error(`“${example.title}” could not be fetched. Check the connection and try again.`);
  return new Uint8Array(await response.arrayBuffer());
}
