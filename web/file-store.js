// Keeps the files of recent work, such as its pictures, in IndexedDB. They are too large for the storage that has the scenes.

/** As src/ui/state/file_store.h has it. */
export const storeFolder = "/state/files/";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));

export class FileStore {
  #files;
  /** @type {Promise<IDBDatabase> | undefined} */
  #database;
  /** The files that this tab has had. @type {Set<string>} */
  #known = new Set();
  #news = new BroadcastChannel("gasket files");

  /** @param {import("./module.js").Module} module */
  constructor(module) {
    this.#files = module.FS;
    this.#files.mkdirTree(storeFolder);
    // Another tab's work may name a new file, and a take's files grow while it is recorded.
    addEventListener("storage", () => this.load());
    this.#news.onmessage = ({ data }) => this.#known.delete(data) && this.load();
  }

  /** @param {IDBTransactionMode} mode */
  async #table(mode) {
    if (!this.#database) {
      const opening = indexedDB.open("gasket");
      opening.onupgradeneeded = () => opening.result.createObjectStore("files");
      this.#database = resultOf(opening);
    }
    return (await this.#database).transaction("files", mode).objectStore("files");
  }

  /** Brings in the files that this tab lacks. Storage may be forbidden. */
  async load() {
    try {
      for (const name of (await resultOf((await this.#table("readonly")).getAllKeys())).map(String)) {
        if (this.#known.has(name)) continue;
        const { bytes, time } = await resultOf((await this.#table("readonly")).get(name));
        this.#files.writeFile(storeFolder + name, bytes);
        this.#files.utime(storeFolder + name, time, time);
        this.#known.add(name);
      }
    } catch {
      // The page then works without, and says so when it has a file to keep.
    }
  }

  /** @param {string} path of a file that the program has just written */
  async keep(path) {
    const name = path.slice(storeFolder.length);
    const kept = { bytes: this.#files.readFile(path), time: Date.now() };
    const table = await this.#table("readwrite");
    this.#known.add(name);
    table.put(kept, name);
    table.transaction.commit(); // at once, since the tab may be closing
    // A full disk shows only when the transaction ends.
    await new Promise((oncomplete, onabort) => Object.assign(table.transaction, { oncomplete, onabort }));
    this.#news.postMessage(name);
  }

  /** Drops the files that the program has just swept away. */
  async sweep() {
    const present = this.#files.readdir(storeFolder);
    for (const name of [...this.#known].filter((known) => !present.includes(known))) {
      this.#known.delete(name);
      (await this.#table("readwrite")).delete(name);
    }
  }
}
