/**
 * The engine for any page, without the app. docs/api.md is its manual.
 * @import { AttackRequest, CallOptions, EvaluateRequest, LoadOptions, SimulateRequest, SimulateResult } from "./types.js"
 */
import { startEngine } from "./client.js";
import { badRequest } from "./error.js";
import { fetchWasm } from "./wasm.js";

const mostWorkers = 64;

/** @param {object | undefined} options @param {string[]} known */
function checkNames(options, known) {
  const stray = Object.keys(options ?? {}).find((name) => !known.includes(name));
  if (stray) throw badRequest(`There is no option "${stray}". The options are: ${known.join(", ")}.`);
}

/** @param {CallOptions | undefined} options */
function checked(options) {
  checkNames(options, ["onProgress", "signal"]);
  return options ?? {};
}

/** @param {unknown} file */
function bytesOf(file) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw badRequest("load takes a file's content, as a Uint8Array, an ArrayBuffer or a string.");
}

/** @param {{workers?: number}} [options] */
export async function createEngine(options) {
  checkNames(options, ["workers"]);
  const workers = options?.workers;
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= mostWorkers)) {
    throw badRequest(`workers must be a whole number from 1 to ${mostWorkers}, not ${workers}.`);
  }
  const client = startEngine({ wasm: () => fetchWasm(new URL("firebreak.wasm", import.meta.url)), workers });
  await client.ready;

  return {
    /** @param {Uint8Array | ArrayBuffer | string} file @param {LoadOptions} [request] @param {CallOptions} [call] */
    load: async (file, request, call) => client.call("load", { ...request, bytes: bytesOf(file) }, checked(call)),

    /** @param {AttackRequest} request @param {CallOptions} [call] */
    attack: async (request, call) => client.call("attack", request, checked(call)),

    /** @param {EvaluateRequest} request @param {CallOptions} [call] */
    evaluate: async (request, call) => client.call("evaluate", request, checked(call)),

    /** @param {SimulateRequest} request @param {CallOptions} [call] @returns {Promise<SimulateResult>} */
    async simulate(request, call) {
      // Both are queued at once, so that no load can come between them.
      const [{ chanceBefore, chanceAfter, sizesBefore, sizesAfter, ...summary }, { ids }] = await Promise.all([
        client.call("simulate", request, checked(call)),
        client.call("ids", {}, { signal: call?.signal }),
      ]);
      return { ...summary, activation: { ids, before: chanceBefore, after: chanceAfter } };
    },

    close: client.close,
  };
}
