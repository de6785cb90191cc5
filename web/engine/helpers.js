/**
 * The coordinator starts its helpers itself, so that it is their parent. WebKit passes a message between any other two
 * workers through the main thread and another process, which takes longer than the batch that it asks for.
 * @import { Bridge, Start } from "./protocol.js"
 */
import { startThread } from "./threads.js";

/** The phases whose work helpers share, or that lead straight to such work. */
const SHARED_PHASES = ["guiding", "sampling", "simulating"];
/** A network in a file of this many bytes is nearly sure to need helpers, which can start while it is read. */
const LARGE_FILE = 100_000;

/**
 * Starts the helpers at the first sign that they are needed. Starting takes a core for a while, which a small
 * network's first answer should not have to share. Each joins when it is ready, so no call waits for them.
 * @param {Bridge} bridge
 * @param {Start} start What the coordinator itself was started with.
 */
export function createHelpers(bridge, start) {
  let missing = start.helpers;

  function addAll() {
    try {
      for (; missing > 0; missing--) addHelper(bridge, start);
    } catch {
      // Where a worker may not start another, the coordinator does all the work.
      missing = 0;
    }
  }

  return {
    /** @param {Uint8Array} file */
    noteFile(file) {
      if (file.length >= LARGE_FILE) addAll();
    },
    /** @param {string} phase */
    notePhase(phase) {
      if (SHARED_PHASES.includes(phase)) addAll();
    },
  };
}

/** @type {(bridge: Bridge, start: Start) => void} */
function addHelper(bridge, start) {
  /** @type {(output: Uint8Array) => void} */
  let receive;
  const helper = startThread(start.source, (message) => {
    if (message.type === "ready") {
      receive = bridge.addHelper(
        (tables) =>
          helper.post(
            { type: "job", tables },
            tables.map(({ buffer }) => buffer),
          ),
        (batch) => helper.post({ type: "batch", batch }),
      );
    } else if (message.type === "output") {
      receive(message.output);
    } else {
      // The coordinator runs whatever a helper leaves unanswered, so losing one costs only speed.
      helper.terminate();
    }
  });
  helper.post({ ...start, helpers: 0 });
}
