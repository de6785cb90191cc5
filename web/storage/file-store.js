/** Keeps users' network files in IndexedDB, since they are too big for the browser's other stores. */
import { createStore, delMany, get, keys, set } from "idb-keyval";
import { inPassableForm } from "./blob.js";

/** How many files stay besides the one in the latest work. Other tabs may still need them. */
const MOST_FILES = 8;

/** Keys sort by age. */
export const newKey = () => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/** @param {string} name The name of the database. */
export function createFileStore(name) {
  /** @type {import("idb-keyval").UseStore | undefined} */
  let opened;
  /** @type {WeakMap<Uint8Array, string>} */
  const keyOfFile = new WeakMap();
  /** @type {WeakSet<Uint8Array>} */
  const storedFiles = new WeakSet();
  /**
   * Writes take turns, so that quick edits do not store one file several times.
   * @type {Promise<unknown>}
   */
  let lastWrite = Promise.resolve();

  /** It is opened on first use, because merely asking for it throws where storage is turned off. */
  function database() {
    opened ??= createStore(name, "files");
    return opened;
  }

  /**
   * The key under which a file is stored, or will be.
   * @param {Uint8Array} bytes
   */
  function keyOf(bytes) {
    const key = keyOfFile.get(bytes) ?? newKey();
    keyOfFile.set(bytes, key);
    return key;
  }

  /** @type {(bytes: Uint8Array, keyToKeep: string | undefined) => Promise<void>} */
  async function write(bytes, keyToKeep) {
    const key = keyOf(bytes);
    const storedKeys = await keys(database());
    if (storedKeys.includes(key)) return;

    const newestFirst = storedKeys.filter((other) => other !== keyToKeep).reverse();
    await delMany(newestFirst.slice(MOST_FILES - 1), database());
    await set(key, await inPassableForm(bytes), database());
    storedFiles.add(bytes);
  }

  return {
    keyOf,

    /** @param {Uint8Array} bytes */
    wasStored: (bytes) => storedFiles.has(bytes),

    /**
     * Stores a file unless it is still there, and deletes the oldest files other than `keyToKeep`.
     * Gives false if the browser refuses.
     * @type {(bytes: Uint8Array, keyToKeep: string | undefined) => Promise<boolean>}
     */
    put(bytes, keyToKeep) {
      const succeeded = lastWrite
        .then(() => write(bytes, keyToKeep))
        .then(() => true)
        .catch(() => false);
      lastWrite = succeeded;
      return succeeded;
    },

    /** @type {(key: string) => Promise<Uint8Array | null>} */
    async get(key) {
      const stored = await get(key, database());
      const bytes = stored instanceof Blob ? new Uint8Array(await stored.arrayBuffer()) : stored;
      if (!(bytes instanceof Uint8Array)) return null;
      keyOfFile.set(bytes, key);
      storedFiles.add(bytes);
      return bytes;
    },
  };
}
