/**
 * @import { FromWorker, Reply, ToWorker } from "./protocol.js"
 * @import { Progress } from "./types.js"
 */
import workerSource from "./engine.worker.js?worker";
import { EngineError } from "./error.js";

const workerUrl = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

// Only Chromium tells its memory. Elsewhere assume a cheap laptop's.
const gigabytes = /** @type {{deviceMemory?: number}} */ (navigator).deviceMemory ?? 4;

/** What the helpers' copies of a job may take together. A large job runs on fewer of them. */
const helperBytes = gigabytes * 2 ** 26;

export const defaultWorkers = Math.max(1, Math.min(navigator.hardwareConcurrency ?? 2, Math.floor(2 * gigabytes), 8));

/** @param {string} reason */
function stoppedError(reason) {
  const message = /memory|allocat/i.test(reason)
    ? "The engine ran out of memory. Try a smaller network or a larger ε, or use the firebreak command."
    : `The engine stopped (${reason}). Try again: it restarts with the same network.`;
  return new EngineError({ code: "engine-stopped", message });
}

/**
 * @param {WebAssembly.Module} module
 * @param {(message: FromWorker) => void} onMessage
 */
function spawn(module, onMessage) {
  const worker = new Worker(workerUrl);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onMessage({ type: "stopped", reason: event.message || "its worker could not run" });
  };
  /** @param {ToWorker} message @param {Transferable[]} [transfer] */
  const post = (message, transfer = []) => worker.postMessage(message, transfer);
  post({ type: "start", module, helperBytes });
  return { post, terminate: () => worker.terminate() };
}

/** A coordinator and its helpers. It answers one call at a time, and is of no more use once it has stopped. */
export class Pool {
  /** @type {EngineError | undefined} */
  stoppedBy;
  /** @type {{resolve: (reply: Reply) => void, reject: (error: Error) => void, onProgress?: (progress: Progress) => void} | undefined} */
  #pending;
  /** @type {ReturnType<typeof spawn>[]} */
  #helpers = [];
  #coordinator;

  /** @param {WebAssembly.Module} module @param {number} workers */
  constructor(module, workers) {
    this.ready = new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
    });
    this.#coordinator = spawn(module, (message) => {
      if (message.type === "progress") this.#pending?.onProgress?.(message.progress);
      else if (message.type === "reply") this.#pending?.resolve(message.reply);
      else if (message.type === "stopped") this.stop(stoppedError(message.reason));
      else {
        this.#pending?.resolve({ json: "", arrays: {} });
        // Helpers start only now and join as they come up, so the first call never waits for them.
        for (let count = 1; count < workers; count++) this.#addHelper(module);
      }
    });
  }

  /** @param {WebAssembly.Module} module */
  #addHelper(module) {
    const helper = spawn(module, (message) => {
      // The coordinator runs whatever a helper leaves unanswered, so losing one costs only speed.
      if (message.type !== "ready") return helper.terminate();
      const { port1, port2 } = new MessageChannel();
      helper.post({ type: "help", port: port1 }, [port1]);
      this.#coordinator.post({ type: "use-helper", port: port2 }, [port2]);
    });
    this.#helpers.push(helper);
  }

  /**
   * @param {{method: string, json: string, bytes?: Uint8Array}} call
   * @param {(progress: Progress) => void} [onProgress]
   * @returns {Promise<Reply>}
   */
  call(call, onProgress) {
    return new Promise((resolve, reject) => {
      if (this.stoppedBy) return reject(this.stoppedBy);
      this.#pending = { resolve, reject, onProgress };
      this.#coordinator.post({ type: "call", ...call });
    });
  }

  cancel() {
    this.#coordinator.post({ type: "cancel" });
  }

  /** @param {EngineError} error */
  stop(error) {
    this.stoppedBy ??= error;
    for (const worker of [this.#coordinator, ...this.#helpers]) worker.terminate();
    this.#pending?.reject(error);
  }
}
