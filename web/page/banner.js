/**
 * @import { Startup, Failure } from "../core/startup.js"
 * @import { App } from "../core/app.js"
 */

import { html, nothing } from "lit-html";
import { interruptedJobs } from "../state/job.js";
import { isolateQuoted } from "../ui/bidi.js";
import { icon } from "../ui/icons.js";

/** @param {Failure["action"]} action */
const buttonFor = (action) =>
  action ? html`<button type="button" @click=${action.run}>${action.label}</button>` : nothing;

/** @param {() => void} onDismiss */
const closeButton = (onDismiss) =>
  html`<button type="button" class="bare" aria-label="Dismiss the message" @click=${onDismiss}>${icon("close")}</button>`;

/**
 * Trouble that concerns the whole page: a scenario that did not open as it was saved, an engine that died, or work that is not stored.
 * @type {(app: App, startup: Startup) => unknown}
 */
export function banners({ store, saved }, { status, dismiss, autosave }) {
  const { failure, isEmbed } = status();
  const jobs = interruptedJobs(store);
  const retry = { label: "Try again", run: () => jobs.map((job) => job.start()) };
  const unopened = html`<div class="banner">
    <p role="alert">${isolateQuoted(failure?.message ?? "")}</p>
    ${buttonFor(failure?.action)} ${isEmbed ? nothing : closeButton(dismiss)}
  </div>`;
  const stopped = html`<div class="banner">
    <p role="status">The engine stopped before it had finished. Your network and your choices are intact.</p>
    ${buttonFor(retry)}
  </div>`;
  const unsaved = html`<div class="banner">
    <p role="alert">Your work is not being kept: the browser's storage is full or turned off. Use Share to save it.</p>
    ${closeButton(autosave.dismissWarning)}
  </div>`;
  const mended = html`<div class="banner mild">
    <p role="status">${isolateQuoted(saved.note())}</p>
    ${closeButton(saved.dismissNote)}
  </div>`;
  const shown = [
    saved.note() ? mended : nothing,
    failure ? unopened : nothing,
    jobs.length > 0 ? stopped : nothing,
    autosave.shouldWarn() && !isEmbed ? unsaved : nothing,
  ];
  return html`<div class="banners">${shown}</div>`;
}
