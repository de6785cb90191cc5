/**
 * @import { AttackResult } from "../../engine/types.js"
 * @import { Run } from "./comparison.js"
 * @import { Sheet } from "./spread-chart.js"
 */
import { groups } from "d3-array";
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { people, percent, percentDown, whole } from "../../ui/format.js";
import { markerIcon, series } from "./series.js";
import { budgetsText, secondsText } from "./words.js";

const HEADINGS = ["Reached", "Saved", "Proved", "Samples", "Choosing, s", "Grading, s"];

/** @param {AttackResult} result */
const remarksOf = ({ dagShare, limitReached }) => [
  dagShare === undefined ? "" : html`<span class="quiet">keeps ${percent(dagShare)}</span>`,
  limitReached ? html`<span class="limit">hit its limit</span>` : "",
];

/**
 * Every run, by budget. It is also the charts' text for screen readers.
 * @param {Sheet} sheet
 */
export function runsTable({ runs, chosen, nouns, onChoose }) {
  /** @param {Run} run */
  function row(run) {
    const { spreadBefore, spreadAfter, reduction, interval, certificate, paths, ...result } = run.result;
    const { name } = series[run.algorithm];
    return html`<tr class=${run === chosen ? "selected" : ""} @click=${() => onChoose(run)}>
      <th scope="row">
        <div class="row">
          <input type="radio" name="run" aria-label="${name}, ${budgetsText(run.request, nouns)}" .checked=${live(run === chosen)} />
          ${markerIcon(run.algorithm)} ${name} ${remarksOf(run.result)}
        </div>
      </th>
      <td>${people(spreadAfter, spreadBefore)}</td>
      <td>
        <strong>${people(reduction, spreadBefore)}</strong>
        <span class="quiet">± ${people((interval[1] - interval[0]) / 2)}</span>
      </td>
      <td>${percentDown(certificate.ratio)}</td>
      <td>${whole(paths)}</td>
      <td>${secondsText(result.secondsChoosing)}</td>
      <td>${secondsText(result.secondsGrading)}</td>
    </tr>`;
  }

  return html`<table>
    <caption class="unseen">Runs. Choose one to see its attack on the drawing.</caption>
    <thead>
      <tr><th scope="col">Algorithm</th>${HEADINGS.map((heading) => html`<th scope="col">${heading}</th>`)}</tr>
    </thead>
    ${groups(runs, ({ budget }) => budget).map(
      ([, own]) => html`<tbody>
        <tr><th scope="rowgroup" colspan=${HEADINGS.length + 1}>Budget: ${budgetsText(own[0].request, nouns)}</th></tr>
        ${own.map(row)}
      </tbody>`,
    )}
  </table>`;
}

export const tableHelp = html`<details class="compare-help">
  <summary>About these numbers</summary>
  <p>
    Whatever chose an attack, it is <em>graded</em> on the whole network, with paths that had no say in the choice.
    <strong>Reached</strong> is the influence spread σ that is left, and <strong>saved</strong> is the influence
    reduction ρ with its 95% interval. The chart's bars are that interval, often smaller than the marks, which are
    nudged sideways so that ties show. <strong>Proved</strong> is the certificate: the attack is at least that share
    as good as the best possible.
  </p>
  <p>
    FB is forward-backward sampling. DAG chooses on a copy of the network without cycles, which <em>keeps</em> only a
    share of the spread. A run that <em>hit its limit</em> of work or memory gives its best so far.
  </p>
  <p>
    Times are this device's, and each line spans all the budgets. Guided always starts from nothing; the others are
    graded partly on paths that earlier runs drew, so compare the times for choosing.
  </p>
</details>`;
