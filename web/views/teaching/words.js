/** @import { Network } from "../../network/network.js" */
import { counted } from "../../ui/format.js";

const LONGEST_LIST = 24;
const conjunction = new Intl.ListFormat("en-GB");

/** @type {(network: Network, place: number) => string} */
export const labelAt = ({ labels, ids }, place) => labels[place] || ids[place];

/**
 * A name for use in a sentence, where a bare number would read as a count.
 * @param {string} name
 */
export const spoken = (name) => (/^\d+$/.test(name) ? `No.\u00a0${name}` : name);

/**
 * The places of those node numbers that are drawn.
 * @type {(network: Network, numbers: number[]) => number[]}
 */
export const drawnPlaces = (network, numbers) => numbers.flatMap((number) => network.placeOfNumber.get(number) ?? []);

/**
 * "A, B and C" for a few drawn nodes with short names, and else "12 people".
 * @type {(network: Network, numbers: number[], nouns: import("../../ui/nouns.js").Nouns) => string}
 */
export function someOf(network, numbers, { one, many }) {
  const places = numbers.length <= 3 ? drawnPlaces(network, numbers) : [];
  const names = conjunction.format(places.map((place) => spoken(labelAt(network, place))));
  return places.length === numbers.length && names.length <= LONGEST_LIST ? names : counted(numbers.length, one, many);
}

/**
 * A weight or a threshold.
 * @param {number} amount
 */
export const decimal = (amount, digits = 2) => String(Number(amount.toPrecision(digits)));
