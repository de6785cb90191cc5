/**
 * @import { AttackResult } from "../../engine/types.js"
 * @import { App } from "../../state/app.js"
 */
import { shownAttack } from "../../panels/run.js";
import { createSlice } from "../../state/store.js";

/**
 * Which part of the result the user is looking at. Picks are counted from 0.
 * @typedef {{applied: number | null, pointed: number | null, selected: number | null, listed: number}} Attention
 */

/** Thousands of table rows at once would freeze the page. */
const ROWS_AT_A_TIME = 100;

/** @type {Attention} */
const NONE = { applied: null, pointed: null, selected: null, listed: ROWS_AT_A_TIME };

/** @typedef {ReturnType<typeof createFocus>} Focus */

/**
 * Attention belongs to one result, and lapses when another arrives. Only the before/after switch stays.
 * @param {App} app
 */
export function createFocus(app) {
  const slice = createSlice(app.store, { ...NONE, isBefore: false, of: /** @type {AttackResult | null} */ (null) });
  const attention = () => (slice.get().of === shownAttack(app) ? slice.get() : NONE);
  /** @param {Partial<Attention & {isBefore: boolean}>} change */
  const attend = (change) => slice.set({ ...attention(), of: shownAttack(app), ...change });

  return {
    /** `applied` is how many of the picks are on the drawing. */
    get() {
      const result = shownAttack(app);
      const { applied, pointed, selected, listed } = attention();
      const { isBefore } = slice.get();
      const picks = result?.picks ?? [];
      return { result, picks, pointed, selected, listed, isBefore, applied: isBefore ? 0 : (applied ?? picks.length) };
    },
    /** @param {"before" | "after"} side */
    show: (side) => attend({ isBefore: side === "before", applied: null, selected: null }),
    /** @param {number} count */
    apply: (count) => attend({ isBefore: count === 0, applied: count, selected: null }),
    listMore: () => attend({ listed: attention().listed + ROWS_AT_A_TIME }),
    /** @param {number | null} index */
    point: (index) => attend({ pointed: index }),
    /** @param {number} index */
    toggle: (index) =>
      attend({ selected: attention().selected === index ? null : index, isBefore: false, applied: null }),
  };
}
