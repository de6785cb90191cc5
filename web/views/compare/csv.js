/** @import { Run } from "./comparison.js" */

/**
 * The runs in the columns of `firebreak compare --csv`. No cell holds a user's text, so none needs quotes.
 * @param {Run[]} runs
 */
export function csvOf(runs) {
  const records = runs.map(({ algorithm, request, result }) => ({
    algorithm,
    nodeBudget: request.nodeBudget,
    edgeBudget: request.edgeBudget,
    spreadBefore: result.spreadBefore,
    spreadAfter: result.spreadAfter,
    reduction: result.reduction,
    intervalLow: result.interval[0],
    intervalHigh: result.interval[1],
    certificateRatio: result.certificate.ratio,
    confidence: result.certificate.confidence,
    paths: result.paths,
    secondsChoosing: result.secondsChoosing,
    secondsGrading: result.secondsGrading,
    dagShare: result.dagShare ?? "",
    limitReached: result.limitReached,
  }));
  return [Object.keys(records[0]), ...records.map(Object.values)].map((row) => `${row.join(",")}\n`).join("");
}
