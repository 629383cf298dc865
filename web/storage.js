// Keeps work in the browser: the program's state folder for all tabs, and each history entry's scene for its own tab.

/** @typedef {import("./module.js").Module} Module */
/** @typedef {import("./gasket.js").Work} Work */

const prefix = "gasket:";

/** As a process has its id. */
export const tab = 1 + Math.floor(Math.random() * 2 ** 30);
/** @type {Set<string | undefined>} */
const openTabs = new Set();

/** @param {number} id */
export const isOpenTab = (id) => openTabs.has(prefix + id);

/** A lock ends with its tab, however that ends. Without locks, another tab's work is only offered once too often. */
export async function meetOtherTabs() {
  navigator.locks?.request(prefix + tab, () => new Promise(() => {})).catch(() => {});
  const locks = await navigator.locks?.query().catch(() => undefined);
  for (const lock of locks?.held ?? []) openTabs.add(lock.name);
}

/**
 * Storage may be forbidden or full, and the page works without it.
 * @template T
 * @param {() => T} use
 */
function withStorage(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Each file has a key of its own, so that two tabs never write over each other. */
export class StateFolder {
  /** When each file that this tab knows of was written. @type {Map<string, number>} */
  #known = new Map();
  #files;

  /** @param {Module} module */
  constructor(module) {
    this.#files = module.FS;
    // Gasket 1.1 kept its recent files under one key.
    for (const [name, text] of withStorage(() => JSON.parse(localStorage.getItem("gasket") ?? "[]")) ?? [])
      this.#files.writeFile(`/state/recent/${name}`, text);
    for (const key of withStorage(() => Object.keys(localStorage)) ?? []) this.#load(key);
    if (this.save()) withStorage(() => localStorage.removeItem("gasket"));
    addEventListener("storage", ({ key }) => key && /^gasket:\/state\/\w+\//.test(key) && this.#load(key));
  }

  /** @param {string} key */
  #load(key) {
    if (!/^gasket:\/state\/(recent\/|starred\/)?[\w-]+\.toml$/.test(key)) return;
    const path = key.slice(prefix.length);
    const kept = withStorage(() => JSON.parse(localStorage.getItem(key) ?? ""));
    if (typeof kept?.text !== "string") {
      // Another tab has removed it.
      if (this.#known.delete(path)) withStorage(() => this.#files.unlink(path));
      return;
    }
    this.#files.writeFile(path, kept.text);
    this.#files.utime(path, kept.time, kept.time);
    this.#known.set(path, kept.time);
  }

  /** Brings the storage up to date with the folder. False if it would not take all of it. */
  save() {
    const paths = new Set(["/state", "/state/recent", "/state/starred"].flatMap((folder) =>
      this.#files.readdir(folder).filter((name) => /^[\w-]+\.toml$/.test(name)).map((name) => `${folder}/${name}`)));
    return withStorage(() => {
      for (const path of [...this.#known.keys()].filter((known) => !paths.has(known))) {
        localStorage.removeItem(prefix + path);
        this.#known.delete(path);
      }
      for (const path of paths) {
        const time = Number(this.#files.stat(path).mtime);
        if (this.#known.get(path) === time) continue;
        localStorage.setItem(prefix + path, JSON.stringify({ time, text: this.#files.readFile(path, { encoding: "utf8" }) }));
        this.#known.set(path, time);
      }
      return true;
    }) ?? false;
  }
}

/** Asks the browser never to clear the storage by itself, as Safari does after a week. False if it may. */
export const makePersistent = async () => (await navigator.storage?.persist?.().catch(() => false)) ?? false;

/** The name of the present entry of the history, which a reload and Back both come to again. */
export function historyEntry() {
  if (!history.state?.entry) history.replaceState({ entry: `${tab}-${performance.now()}` }, "");
  return prefix + history.state.entry;
}

/** @type {(entry: string, work: Work) => void} */
export const keepWork = (entry, work) => withStorage(() => sessionStorage.setItem(entry, JSON.stringify(work)));

/** @type {(entry: string) => Work | undefined} */
export const keptWork = (entry) => withStorage(() => JSON.parse(sessionStorage.getItem(entry) ?? ""));
