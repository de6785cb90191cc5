/** The blocks that Unicode sets aside for right-to-left scripts, and the characters that change the direction. */
const CHANGES_DIRECTION =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;
const ISOLATE_MARKS = /[\u2066-\u2069]/g;
const FIRST_STRONG_ISOLATE = "\u2068";
const POP_DIRECTIONAL_ISOLATE = "\u2069";

/**
 * Keeps a user's text from reordering what is around it. Two Hebrew names with an arrow between them are otherwise
 * laid out as one right-to-left run, in which the arrow points at the first. The marks are invisible and work in
 * HTML, canvas and SVG alike. Text that needs none gets none, so that it can be copied and searched as it is.
 * @param {string} text
 */
export function isolate(text) {
  if (!CHANGES_DIRECTION.test(text)) return text;
  // Marks of the text's own could end the isolation early.
  return FIRST_STRONG_ISOLATE + text.replace(ISOLATE_MARKS, "") + POP_DIRECTIONAL_ISOLATE;
}

/**
 * The same for a message of the engine, which puts each of the user's names in double quotes.
 * @param {string} message
 */
export const isolateQuoted = (message) => message.replace(/"((?:[^"\\]|\\.)*)"/g, (_, name) => `"${isolate(name)}"`);
