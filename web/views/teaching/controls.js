import { html } from "lit-html";

/**
 * A button that stays focusable when it has nothing to do. A disabled one would drop the keyboard's place
 * on the very press that uses it up.
 * @param {unknown} content
 * @param {() => void} onPress
 * @param {{isOff?: boolean, kind?: string}} [options]
 */
export const action = (content, onPress, { isOff = false, kind = "" } = {}) =>
  html`<button type="button" class=${kind} aria-disabled=${isOff} @click=${() => isOff || onPress()}>${content}</button>`;

/**
 * A click handler for a box with `tabindex="-1"`, whose buttons go when they are pressed. The box takes the keyboard's
 * place, which would else fall back to the top of the page.
 * @param {Event} event
 */
export function holdFocus({ currentTarget }) {
  const box = /** @type {HTMLElement} */ (currentTarget);
  requestAnimationFrame(() => document.activeElement === document.body && box.focus({ preventScroll: true }));
}

/**
 * A table whose first cell in each row is that row's heading.
 * @param {string} caption For screen readers.
 * @param {unknown[]} headings
 * @param {unknown[][]} rows
 */
export const table = (caption, headings, rows) => html`<table class="figures">
  <caption class="unseen">${caption}</caption>
  <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
  <tbody>
    ${rows.map(([first, ...cells]) => html`<tr><th scope="row">${first}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
  </tbody>
</table>`;
