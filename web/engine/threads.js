/**
 * The threads that the engine runs on: web workers in a browser, worker threads in Node.
 * @import { FromWorker, ToWorker } from "./protocol.js"
 */
import { reasonOf } from "./error.js";
import { node } from "./node.js";

/**
 * @typedef {object} Thread
 * @property {(message: ToWorker, transfer?: Transferable[]) => void} post
 * @property {(busy: boolean) => void} setBusy Node waits for a busy thread before it exits, and not for an idle one.
 * @property {() => void} terminate
 */

/** @typedef {(message: FromWorker) => void} Listener A thread that fails says "stopped". */

/** @type {string | undefined} */
let workerUrl;

/** @type {(source: string, listen: Listener) => Thread} */
function startWebWorker(source, listen) {
  workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(workerUrl);
  worker.onmessage = ({ data }) => listen(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listen({ type: "stopped", reason: event.message || "its worker could not run" });
  };
  return {
    post: (message, transfer = []) => worker.postMessage(message, transfer),
    setBusy() {},
    terminate: () => worker.terminate(),
  };
}

/** @type {(threads: typeof import("node:worker_threads"), source: string, listen: Listener) => Thread} */
function startNodeWorker(threads, source, listen) {
  // The program's own flags, such as --import, are not meant for the engine.
  const worker = new threads.Worker(source, { eval: true, execArgv: [] });
  worker.on("message", listen);
  worker.on("error", (error) => listen({ type: "stopped", reason: reasonOf(error) }));
  worker.unref();
  return {
    post: (message, transfer) => worker.postMessage(message, /** @type {any} */ (transfer)),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => worker.terminate(),
  };
}

/**
 * The source is always that of engine.worker.js. It is passed in, because that script starts threads too.
 * @type {(source: string, listen: Listener) => Thread}
 */
export const startThread = (source, listen) =>
  node ? startNodeWorker(node.threads, source, listen) : startWebWorker(source, listen);

export const cores = node ? node.os.availableParallelism() : (navigator.hardwareConcurrency ?? 2);

/** Only Chromium tells its memory. Elsewhere assume a cheap laptop's. */
const browserGigabytes = () => /** @type {{deviceMemory?: number}} */ (navigator).deviceMemory ?? 4;

export const gigabytes = node ? node.os.totalmem() / 2 ** 30 : browserGigabytes();
