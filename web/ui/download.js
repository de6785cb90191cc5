/** Some browsers read the file only after the user has said where to put it. */
const KEEP_MILLISECONDS = 60_000;

/**
 * Hands the user a file to save.
 * @type {(name: string, content: Blob) => void}
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
