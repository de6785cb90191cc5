/**
 * A saved scenario holds its file, and names nodes as the release that saved it read them. Since then the reader has
 * been corrected: "NA" is no longer a node, for example. Such a scenario must still open whole.
 * @import { Client } from "../engine/client.js"
 * @import { createOpener } from "../network/open.js"
 * @import { Network } from "../state/network.js"
 * @import { Scenario } from "../state/scenario.js"
 * @import { Store } from "../state/store.js"
 */
import { nameOf } from "../state/names.js";
import { findEdge, placesOf } from "../state/network.js";
import { namedNodes, renameNodes } from "../state/scenario.js";
import { createSlice } from "../state/store.js";
import { whole } from "../ui/format.js";
import { earlierReadings } from "./earlier-readings.js";

const MOST_NAMED = 5;

/** The codes of the errors that another way of reading a file may avoid. */
const REFUSALS = ["bad-file", "bad-weight", "bad-request"];

/**
 * The reader now takes spellings that this makes equal for one node, as with "2.0" and "2".
 * @param {string} id
 */
const plainSpelling = (id) =>
  id
    .normalize("NFC")
    .replaceAll("\u00a0", " ")
    .trim()
    .replace(/^0*(\d+)(\.0+)?$/, "$1");

/**
 * The scenario with each node that is not among the ids replaced by one that is only spelt differently, if there is one.
 * @type {(scenario: Scenario, ids: Set<string>) => Scenario}
 */
function respelt(scenario, ids) {
  const idOfSpelling = new Map(Array.from(ids, (id) => [plainSpelling(id), id]));
  return renameNodes(scenario, (id) => (ids.has(id) ? id : (idOfSpelling.get(plainSpelling(id)) ?? id)));
}

/** @param {string[]} names */
function listOf(names) {
  const others = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (others > 0 ? ` and ${whole(others)} more` : "");
}

/**
 * @param {Store} store
 * @param {Client} engine
 * @param {Pick<ReturnType<typeof createOpener>, "open" | "refused">} opener
 */
export function createSavedOpener(store, engine, { open, refused }) {
  const note = createSlice(store, { text: "", about: /** @type {Scenario["source"] | null} */ (null) });

  /**
   * The scenario with its nodes spelt as in the network that the engine holds, and the names of what that lacks even so.
   * @param {Scenario} scenario
   * @param {Network} network
   */
  async function match(scenario, network) {
    const isAllDrawn = namedNodes(scenario).every((id) => network.placeOfId.has(id));
    const ids = new Set(network.whole || isAllDrawn ? network.ids : (await engine.call("ids", {})).ids);
    const matched = namedNodes(scenario).every((id) => ids.has(id)) ? scenario : respelt(scenario, ids);

    const lostNodes = namedNodes(matched).filter((id) => !ids.has(id));
    const lostLinks = matched.challenge.filter((pick) => {
      const ends = pick.kind === "edge" ? placesOf(network, pick.edge) : [];
      return ends.length === 2 && findEdge(network, ends[0], ends[1]) < 0;
    });
    const lost = [...lostNodes.map((node) => /** @type {const} */ ({ kind: "node", node })), ...lostLinks];
    return { matched, lost: lost.map((target) => nameOf(network, target)) };
  }

  /** @type {(opened: Scenario, matched: Scenario) => Promise<boolean>} */
  async function reopenIfRespelt(opened, matched) {
    if (matched === opened) return true;
    return open(matched);
  }

  /**
   * The reader's reason for refusing this scenario's file just now, if it did.
   * @param {Scenario} scenario
   */
  function refusalOf(scenario) {
    const last = refused();
    return last?.scenario === scenario && REFUSALS.includes(last.error.code) ? last.error : null;
  }

  /**
   * Opens the scenario under the first earlier reading that has all it names. The user may interrupt that.
   * @type {(scenario: Scenario, file: {hasCodePage: boolean}) => Promise<"opened" | "none fits" | "interrupted">}
   */
  async function openAsEarlier(scenario, file) {
    for (const options of earlierReadings(scenario.options, file)) {
      const earlier = { ...scenario, options };
      let matched = earlier;
      let lacksSome = false;
      /** @param {Network} network */
      const isWanted = async (network) => {
        const found = await match(earlier, network);
        matched = found.matched;
        lacksSome = found.lost.length > 0;
        return !lacksSome;
      };
      if (await open(earlier, { isWanted })) {
        const isOpen = await reopenIfRespelt(earlier, matched);
        return isOpen ? "opened" : "interrupted";
      }
      if (!lacksSome && !refusalOf(earlier)) return "interrupted";
    }
    return "none fits";
  }

  /** @type {(scenario: Scenario, reason: string) => void} */
  function noteEarlierReading({ source }, reason) {
    const text = `The file was read as an earlier Firebreak read it, because ${reason}`;
    note.set({ about: source, text });
  }

  /** @type {(scenario: Scenario, refusal: Error) => Promise<boolean>} */
  async function openRefused(scenario, refusal) {
    const outcome = await openAsEarlier(scenario, { hasCodePage: false });
    if (outcome === "interrupted") return false;
    // Opening it once more brings back today's error, which the other readings have replaced.
    if (outcome === "none fits") return open(scenario);
    noteEarlierReading(scenario, `today it would be refused: “${refusal.message}”`);
    return true;
  }

  /**
   * Opens it as files are read today if that has all it names, else as they used to be read, and else without
   * what is lost.
   * @type {(scenario: Scenario) => Promise<boolean>}
   */
  async function openSaved(scenario) {
    if (!(await open(scenario))) {
      const refusal = refusalOf(scenario);
      if (refusal === null) return false;
      // Without a name to look for, any reading would seem to fit.
      if (namedNodes(scenario).length === 0) return false;
      return openRefused(scenario, refusal);
    }
    if (scenario.source.kind !== "file") return true;
    const { network } = store.get();
    const today = await match(scenario, network);
    if (today.lost.length === 0) return reopenIfRespelt(scenario, today.matched);

    const lost = listOf(today.lost);
    const hasCodePage = network.info.questions.some(({ code }) => code === "encoding");
    const outcome = await openAsEarlier(scenario, { hasCodePage });
    if (outcome === "interrupted") return false;
    if (outcome === "opened") {
      const advice = "Open the file itself to get that reading.";
      noteEarlierReading(scenario, `the scenario names ${lost}, which today's reading does not have. ${advice}`);
      return true;
    }

    const text = `The file, as it is read now, does not have ${lost}. The scenario opened without that.`;
    note.set({ about: scenario.source, text });
    return open(today.matched, { prunes: true });
  }

  return {
    open: openSaved,
    /** What had to be done to open the scenario on screen, or "". */
    note: () => (note.get().about === store.get().scenario.source ? note.get().text : ""),
    dismissNote: () => note.set({ text: "" }),
  };
}
