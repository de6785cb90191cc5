/**
 * @import { App } from "../state/app.js"
 * @import { State } from "../state/state.js"
 * @import { View } from "../views/index.js"
 */
import { html, nothing } from "lit-html";
import { choose } from "../state/scenario.js";
import { whole } from "../ui/format.js";
import { statusOf } from "../ui/status.js";
import { themeButton } from "../ui/theme.js";
import { advancedPanel } from "./advanced.js";
import { budgetPanel } from "./budgets.js";
import { createFileDrop } from "./files.js";
import { createNetworkPanel } from "./network.js";
import { createSeedPanel } from "./seeds.js";
import { tabs } from "./tabs.js";

const logo = html`<svg viewBox="0 0 32 32" aria-hidden="true">
  <circle class="logo-fire" cx="8" cy="16" r="7"></circle>
  <path class="logo-break" d="M21 4l-5 24"></path>
  <circle class="logo-spared" cx="26.5" cy="16" r="4"></circle>
</svg>`;

/**
 * The frame around the views: header, tabs and the scenario's controls.
 * @param {App} app
 * @param {View[]} views
 */
export function createPage(app, views) {
  const { store } = app;
  const parts = new Map(views.map((view) => [view, view.create(app)]));
  const networkPanel = createNetworkPanel(app);
  const seedPanel = createSeedPanel(app);
  const fileDrop = createFileDrop(app);

  /** @param {View} view */
  function showView({ name }) {
    // A pan is measured in pixels, and would miss in a drawing of another size.
    app.camera.reset();
    store.edit(choose, { view: name });
  }

  /** @param {State} state */
  function current({ scenario }) {
    const view = views.find(({ name }) => name === scenario.view) ?? views[0];
    return { view, .../** @type {ReturnType<View["create"]>} */ (parts.get(view)) };
  }

  return {
    /**
     * What the view on screen draws.
     * @param {State} state
     */
    scene: (state) => current(state).scene(state),

    /** @param {State} state */
    render(state) {
      const { view, stage, panel } = current(state);
      return html`<header class="top">
          <h1>${logo} Firebreak</h1>
          ${tabs(views, view, showView)}
          <p class="tagline"><span class="wide-only">Stop a spread with a few cuts.</span> This is a model, not a forecast.</p>
          <div class="actions">${themeButton(store)}</div>
        </header>
        <main>
          <div class="setup">${networkPanel(state)} ${seedPanel(state)} ${budgetPanel(app, state)} ${advancedPanel(app, state)}</div>
          <div id="view" class="view ${view.name}-view" role="tabpanel" aria-labelledby="tab-${view.name}">
            <div class="stage">${stage(state)} ${stageNotes(app, state)}</div>
            ${panel ? html`<section class="panel" aria-label="Result" tabindex="0">${panel(state)}</section>` : nothing}
          </div>
          ${fileDrop()}
        </main>`;
    },
  };
}

/**
 * What is true of the drawing in every view.
 * @type {(app: App, state: State) => unknown}
 */
function stageNotes(app, { network: { whole: isWhole, ids, info } }) {
  const part = html`<p class="part-note">
    Drawing ${whole(ids.length)} of ${whole(info.nodeCount)} people: the seeds, the picks and those most likely reached.
    Results use everyone.
  </p>`;
  return html`${isWhole ? nothing : part}
    <div class="stage-waits">
      ${statusOf(app.part, "Choosing the part to draw")} ${statusOf(app.layout, "Arranging the drawing")}
    </div>`;
}
