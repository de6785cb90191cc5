/**
 * How the first release read files, as far as today's options can bring that about.
 * @import { LoadOptions } from "../engine/types.js"
 */

/** @type {LoadOptions} */
const CELLS_AS_THEY_STAND = { missing: "-none-", split: "no", fillDown: "no", zeros: "keep" };

/**
 * The first release read most unfamiliar tables as a list of edges between their first two columns.
 * These are the forms that this took, in the order in which to try them.
 * @type {LoadOptions[]}
 */
const PLAIN_EDGE_LISTS = [
  // A column called "target" kept that role, even as the first.
  { sourceColumn: "2", targetColumn: "target" },
  { sourceColumn: "1", targetColumn: "2" },
  { sourceColumn: "1", targetColumn: "2", header: "no" },
  // A first column without a name was passed over.
  { sourceColumn: "2", targetColumn: "3", header: "no" },
];

/**
 * The readings to try, in turn. What the user chose at the time stands in all of them.
 * @type {(chosen: LoadOptions, file: {hasCodePage: boolean}) => LoadOptions[]}
 */
export function earlierReadings(chosen, { hasCodePage }) {
  const common = { ...CELLS_AS_THEY_STAND, ...(hasCodePage && { encoding: "windows-1252" }) };
  const tables = PLAIN_EDGE_LISTS.map((columns) => ({ layout: /** @type {const} */ ("edges"), ...columns }));
  return [{}, ...tables].map((table) => ({ ...common, ...table, ...chosen }));
}
