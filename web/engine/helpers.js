/**
 * The coordinator starts its helpers itself, so that it is their parent. WebKit passes a message between any other two
 * workers through the main thread and another process, which takes longer than the batch that it asks for.
 * @import { Bridge, Start } from "./protocol.js"
 */
import { startThread } from "./threads.js";

/**
 * Starts the helpers, each of which joins the engine once it is ready.
 * @param {Bridge} bridge
 * @param {Start} start What the coordinator itself was started with.
 */
export function addHelpers(bridge, start) {
  try {
    for (let count = 0; count < start.helpers; count++) addHelper(bridge, start);
  } catch {
    // Where a worker may not start another, the coordinator does all the work.
  }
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
