import { html } from "lit-html";
import { fieldOf } from "../ui/controls.js";
import { icon } from "../ui/icons.js";

/**
 * A quiet button that opens an explanation in a dialog. It suits a view that fills the window, where text that
 * unfolded in place would land off screen.
 * @type {(title: string, content: unknown) => unknown}
 */
export function about(title, content) {
  /** @param {Event} event */
  const open = (event) => /** @type {HTMLDialogElement} */ (fieldOf(event).nextElementSibling).showModal();
  /** @param {Event} event */
  const close = (event) => fieldOf(event).closest("dialog")?.close();
  return html`<button type="button" class="link not-presented" aria-haspopup="dialog" @click=${open}>${title}</button>
    <dialog class="about-dialog" aria-label=${title}>
      <div class="heading">
        <h2>${title}</h2>
        <button type="button" class="bare" aria-label="Close" @click=${close}>${icon("close")}</button>
      </div>
      <div class="about-text" tabindex="0" role="group" aria-label="Explanation">${content}</div>
    </dialog>`;
}
