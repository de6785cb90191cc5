/**
 * @import { App } from "../../state/app.js"
 * @import { State } from "../../state/state.js"
 * @import { View, ViewParts } from "../index.js"
 * @import { Player } from "./player.js"
 * @import { Side } from "./scene.js"
 */
import { html, nothing } from "lit-html";
import { createDrawing } from "../../drawing/drawing.js";
import { legend } from "../../drawing/legend.js";
import { createScene } from "../../drawing/scene.js";
import { runControl } from "../../panels/run.js";
import { memo } from "../../state/memo.js";
import { whole } from "../../ui/format.js";
import { nounsOf } from "../../ui/nouns.js";
import { holdFocus } from "../teaching/controls.js";
import { waitOf } from "../teaching/jobs.js";
import { binsOf, histogram } from "./histogram.js";
import { createPlayer } from "./player.js";
import { cascadeMarks } from "./scene.js";
import { totalAt } from "./story.js";
import { lessonOf, newsOf, readingOf, roundsTable, SIDES, sizesTable, TITLES, thresholdsTable } from "./telling.js";
import { transport } from "./transport.js";

/** @type {View} */
export const watch = { name: "watch", title: "Watch", create };

const HELP = html`<p>
  This is the <em>linear threshold</em> model. Every roll gives each node a threshold, evenly at random between 0 and 1.
  A node turns <em>active</em> (gives way) once the weights on the links from active nodes add up to its threshold. The
  picks together are the <em>attack</em>. One cascade can be far from the average, which is the
  <em>influence spread</em> σ. Point at a node, or move to it by keyboard, for its numbers; on all but the smallest
  networks, only those in play wear a ring, and you may have to zoom in to see it.
</p>`;

/** @type {(app: App) => ViewParts} */
function create(app) {
  const { attack } = app;
  const player = createPlayer(app);
  const { cascade, crowd } = player;
  const panes = SIDES.map((side) => createPane(app, player, side));
  const binned = memo(binsOf);

  /** @param {State} state */
  function waits(state) {
    if (!attack.fresh) return runControl(app, state);
    return cascade.fresh
      ? waitOf(crowd, state, "Simulating the spread")
      : waitOf(cascade, state, "Rolling the cascade");
  }

  /**
   * Rounds that play by faster than they can be read out are passed over.
   * @param {State} state
   */
  function announcement(state) {
    const { film, round, isPlaying } = player.get();
    if (!film || isPlaying || !cascade.fresh) return "";
    const sides = SIDES.map(
      (side) => `${TITLES[side]}: ${newsOf(state, film, side, round)} ${totalAt(film.stories[side], round)} reached.`,
    );
    return `Cascade ${film.run + 1}, round ${round}. ${sides.join(" ")} ${lessonOf(state, film, round)}`;
  }

  /** @param {State} state */
  function stage(state) {
    const { film, round, isOver } = player.get();
    const simulation = film && (crowd.fresh ?? (crowd.running || attack.running ? crowd.last : null));
    const histograms =
      simulation &&
      SIDES.map((side) =>
        histogram(simulation, binned(simulation), side, { size: totalAt(film.stories[side], round), isOver }),
      );
    return html`<div class="theatre">
        ${transport(player)}
        <p class="unseen" role="status">${announcement(state)}</p>
        <p class="caption">${film ? lessonOf(state, film, round) : "One cascade, round by round, without and with the picks."}</p>
        <div class="panes">
          ${panes.map((pane) => pane.render(state))}
          <div class="watch-waits" tabindex="-1" @click=${holdFocus}>${waits(state)}</div>
        </div>
        ${legend(panes[1].scene(state))}
        <div class="histograms ${crowd.stale ? "stale" : ""}">${histograms ?? nothing}</div>
      </div>
      <details class="watch-notes">
        <summary>About the model, and these numbers as tables</summary>
        ${HELP}
        <div class="tables">
          ${film ? [roundsTable(state, film, round), thresholdsTable(state, film, round)] : nothing}
          ${simulation ? sizesTable(simulation, binned(simulation)) : nothing}
        </div>
      </details>`;
  }

  return { stage, scene: panes[1].scene };
}

/**
 * One of the two drawings, with its count.
 * @param {App} app
 * @param {Player} player
 * @param {Side} side
 */
function createPane(app, player, side) {
  const marksOf = memo(cascadeMarks);
  const drawing = createDrawing(app, {
    label: `The cascade ${TITLES[side].toLowerCase()}`,
    describe(target) {
      const { network } = app.store.get();
      const { film, round } = player.get();
      const place = target.kind === "node" ? network.placeOfId.get(target.node) : undefined;
      return film && place !== undefined ? readingOf(film, side, round, network.numbers[place]) : [];
    },
  });

  /** @param {State} state */
  function scene(state) {
    const { film, round } = player.get();
    return createScene(state, film ? marksOf(state.network, film, side, round) : {});
  }

  /** @param {State} state */
  function render(state) {
    const { film, round } = player.get();
    const count =
      film &&
      html`<p class="count">
        <strong data-figure="reached-${side}">${whole(totalAt(film.stories[side], round))}</strong>
        <span class="unseen">${nounsOf(state).many}</span> reached
      </p>`;
    return html`<div class="pane ${side} ${film && !player.cascade.fresh ? "stale" : ""}">
      <div class="pane-head">
        <h2>${TITLES[side]}</h2>
        <p class="news">${film ? newsOf(state, film, side, round) : ""}</p>
        ${count ?? nothing}
      </div>
      ${drawing.show(scene(state))}
    </div>`;
  }

  return { scene, render };
}
