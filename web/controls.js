// A real element for each control that the program draws, lying unseen over it, for keyboards and screen readers.
// The program holds every value and the focus, and the elements follow. Only a text box is shown, while it has the focus.

/**
 * @typedef {object} Control as src/ui/web/controls_json.cpp writes it
 * @property {"region" | "heading" | "text" | "button" | "toggle" | "checkbox" | "choice" | "slider" | "box" | "lines" | "colour"} role
 * @property {number} id
 * @property {string} label
 * @property {string} help
 * @property {string} value
 * @property {string} valueText
 * @property {string[]} choices
 * @property {number[] | null} place left, top, width and height of the part that is in view
 * @property {string} dialog
 * @property {boolean} isModal
 * @property {boolean} isEnabled
 * @property {boolean} endsOnEnter
 */

/**
 * @typedef {object} Receiver
 * @property {(id: number, value: string) => void} set
 * @property {(id: number) => void} focus
 * @property {() => void} leave puts the focus on the picture
 * @property {() => boolean} isPointing whether the program is dealing with a pointer itself
 */

const tags = { region: "h2", heading: "h3", text: "p", button: "button", toggle: "button", checkbox: "input",
               choice: "select", slider: "input", box: "input", lines: "textarea", colour: "input" };
/** @type {Partial<Record<Control["role"], Record<string, string>>>} */
const attributes = {
  checkbox: { type: "checkbox" },
  slider: { type: "range", min: "0", max: "1", step: "0.05" },
  box: { type: "text", class: "box", autocomplete: "off", autocapitalize: "off", spellcheck: "false" },
  lines: { class: "box", autocapitalize: "off", spellcheck: "false" },
  colour: { type: "color" },
};

/** @param {EventTarget | null} target */
export const isBox = (target) => target instanceof HTMLElement && target.classList.contains("box");

/**
 * Whether an element has its own use for a key. The program gets all others.
 * @param {KeyboardEvent} event
 */
export function isKeptByElement({ target, key, ctrlKey, metaKey, shiftKey }) {
  if (!(target instanceof HTMLElement)) return false;
  const isCommand = ctrlKey || metaKey;
  if (isBox(target)) {
    if (key === "Enter") return isCommand || shiftKey || !target.hasAttribute("data-ends-on-enter");
    if (isCommand && /^[zy]$/i.test(key)) return target.hasAttribute("data-typed"); // until then it has nothing to undo
    return isCommand ? !/^[so]$/i.test(key) : !/^(Escape|F5|PageUp|PageDown)$/.test(key);
  }
  if (target.matches("select, [type=range]")) return !isCommand && /^(Arrow\w+|Home|End|Enter| )$/.test(key);
  return target.matches("a, button, input") && /^(Enter| )$/.test(key);
}

/**
 * An element that is moved loses the focus, so the others move round it.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
function arrange(parent, children) {
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next || child.contains(document.activeElement)) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export class ControlList {
  /** @type {Control[]} */
  #controls = [];
  /** By role and id, or a dialog's by its title. @type {Map<string, HTMLElement>} */
  #elements = new Map();
  #isFollowing = false;
  #list;
  #receiver;

  /**
   * @param {HTMLElement} list
   * @param {Receiver} receiver
   */
  constructor(list, receiver) {
    this.#list = list;
    this.#receiver = receiver;
    // An element keeps the focus while its window is in the background.
    list.addEventListener("focusout", ({ target }) => this.#isFollowing || target === document.activeElement || receiver.focus(0));
    // A pointer has pressed the drawn control already.
    list.addEventListener("click", (event) => {
      if (!event.isTrusted || !receiver.isPointing()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }, { capture: true });
  }

  /** @param {Control} control */
  #make({ role, id }) {
    const element = document.createElement(tags[role]);
    for (const [name, value] of Object.entries(attributes[role] ?? {})) element.setAttribute(name, value);
    const input = /** @type {HTMLInputElement} */ (element);
    const isButton = tags[role] === "button";
    const send = () => {
      element.toggleAttribute("data-typed", isBox(element));
      if (role !== "slider" || !this.#receiver.isPointing())
        this.#receiver.set(id, isButton ? "1" : role === "checkbox" ? String(Number(input.checked)) : input.value);
      this.#show(); // the program may have rounded the value, or refused it
    };
    element.addEventListener(isButton ? "click" : "input", send);
    element.addEventListener("focus", () => this.#isFollowing || this.#receiver.focus(id));
    element.addEventListener("blur", () => element.removeAttribute("data-typed"));
    element.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key !== "Enter" || !element.hasAttribute("data-ends-on-enter")) return;
      element.removeAttribute("data-typed");
      if (role !== "lines" || !(ctrlKey || metaKey)) return;
      input.setRangeText("\n", input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
      send();
    });
    return element;
  }

  /** @type {(element: HTMLElement, control: Control) => void} */
  #update(element, { role, label, help, value, valueText, choices, place, isEnabled, endsOnEnter }) {
    const input = /** @type {HTMLInputElement} */ (element);
    const isWorded = ["h2", "h3", "p", "button"].includes(tags[role]);
    const [left, top, width, height] = (place ?? [0, 0, 1, 1]).map((length) => `${length}px`);
    Object.assign(element.style, { left, top, width, height });
    element.classList.toggle("unplaced", !place);
    if (isWorded && element.textContent !== label) element.textContent = label;
    if (!isWorded) element.setAttribute("aria-label", label);
    if (["region", "heading", "text"].includes(role)) return;
    if (help) element.setAttribute("aria-description", help);
    input.disabled = !isEnabled;
    element.toggleAttribute("data-ends-on-enter", endsOnEnter);
    if (role === "toggle") element.setAttribute("aria-pressed", String(value === "1"));
    if (role === "slider") element.setAttribute("aria-valuetext", valueText);
    if (role === "checkbox") input.checked = value === "1";
    if (role === "choice" && [...element.children].map((option) => option.textContent).join("\n") !== choices.join("\n"))
      element.replaceChildren(...choices.map((choice, index) => new Option(choice, String(index))));
    // A box of one line drops line breaks, and to set its text again would drop its selection.
    const shown = role === "box" ? value.replaceAll("\n", " ") : value;
    if (!isWorded && role !== "checkbox" && input.value !== shown) input.value = shown;
  }

  #show() {
    /** @type {Map<string, HTMLElement>} */
    const elements = new Map();
    /** @type {Map<HTMLElement, HTMLElement[]>} */
    const families = new Map([[this.#list, []]]);
    /** @type {(key: string, parent: HTMLElement, make: () => HTMLElement) => HTMLElement} */
    const take = (key, parent, make) => {
      const element = elements.get(key) ?? this.#elements.get(key) ?? make();
      if (!elements.has(key)) families.set(parent, [...(families.get(parent) ?? []), element]);
      elements.set(key, element);
      return element;
    };
    /** @param {Control} control */
    const dialogOf = ({ dialog, isModal }) => {
      const element = take(`dialog ${dialog}`, this.#list, () => document.createElement("div"));
      for (const [name, value] of Object.entries({ role: "dialog", "aria-label": dialog, "aria-modal": String(isModal) }))
        element.setAttribute(name, value);
      return element;
    };
    for (const control of this.#controls.filter(({ label }) => label)) {
      const parent = control.dialog ? dialogOf(control) : this.#list;
      this.#update(take(`${control.role} ${control.id}`, parent, () => this.#make(control)), control);
    }
    for (const [key, element] of this.#elements) if (!elements.has(key)) element.remove();
    this.#elements = elements;
    for (const [parent, children] of families) arrange(parent, children);
  }

  /**
   * @param {Control[] | undefined} controls if they have changed
   * @param {number} focus the id of the one that has it, or 0
   * @param {boolean} selectsAll of a box that is just taking it
   */
  follow(controls, focus, selectsAll) {
    const hadFocus = this.#list.contains(document.activeElement);
    this.#isFollowing = true;
    this.#controls = controls ?? this.#controls;
    if (controls) this.#show();
    const role = this.#controls.find(({ id }) => id === focus)?.role;
    const element = /** @type {HTMLInputElement | undefined} */ (this.#elements.get(`${role} ${focus}`));
    if (element && element !== document.activeElement) {
      element.focus({ preventScroll: true });
      if (isBox(element)) element.setSelectionRange(selectsAll ? 0 : element.value.length, element.value.length);
    } else if (!element && hadFocus) {
      this.#receiver.leave();
    }
    this.#isFollowing = false;
  }
}
