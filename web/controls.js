// A real element for each control that the program draws, for keyboards and screen readers. The canvas shows the focus.

/**
 * @typedef {object} Control as src/ui/web/controls_json.cpp writes it
 * @property {"region" | "heading" | "text" | "button" | "toggle" | "checkbox" | "choice" | "slider" | "box" | "lines" | "colour"} role
 * @property {number} id
 * @property {string} label
 * @property {string} help
 * @property {string} value
 * @property {string} valueText
 * @property {string[]} choices
 * @property {boolean} isEnabled
 * @property {boolean} isInDialog
 */

const tags = { region: "h2", heading: "h3", text: "p", button: "button", toggle: "button", checkbox: "input",
               choice: "select", slider: "input", box: "input", lines: "textarea", colour: "input" };
/** @type {Partial<Record<Control["role"], Record<string, string>>>} */
const attributes = {
  checkbox: { type: "checkbox" },
  slider: { type: "range", min: "0", max: "1", step: "0.05" },
  box: { type: "text", autocomplete: "off", autocapitalize: "off" },
  colour: { type: "color" },
};
/** Some buttons show only a sign. @type {Record<string, string>} */
const words = { "+": "More detail", "\u2212": "Less detail" };

export class ControlList {
  /** @type {Map<string, HTMLElement>} */
  #elements = new Map();
  #wasInDialog = false;
  #list;
  #receiver;

  /**
   * @param {HTMLElement} list
   * @param {{set(id: number, value: string): void, focus(id: number): void, leave(): void}} receiver
   */
  constructor(list, receiver) {
    this.#list = list;
    this.#receiver = receiver;
    list.addEventListener("focusout", () => receiver.focus(0));
  }

  /** @param {Control} control */
  #make({ role, id }) {
    const element = document.createElement(tags[role]);
    for (const [name, value] of Object.entries(attributes[role] ?? {})) element.setAttribute(name, value);
    const input = /** @type {HTMLInputElement} */ (element);
    const send = () => this.#receiver.set(id, role === "checkbox" ? String(Number(input.checked)) : input.value || (tags[role] === "button" ? "1" : ""));
    element.addEventListener(tags[role] === "button" ? "click" : "change", send);
    element.addEventListener("focus", () => this.#receiver.focus(id));
    return element;
  }

  /** @type {(element: HTMLElement, control: Control) => void} */
  #update(element, { role, label, help, value, valueText, choices, isEnabled }) {
    const input = /** @type {HTMLInputElement} */ (element);
    const isWorded = ["h2", "h3", "p", "button"].includes(tags[role]);
    const name = words[label] ?? label;
    if (isWorded && element.textContent !== name) element.textContent = name;
    if (!isWorded) element.setAttribute("aria-label", name);
    if (["region", "heading", "text"].includes(role)) return;
    element.title = help;
    input.disabled = !isEnabled;
    if (role === "toggle") element.setAttribute("aria-pressed", String(value === "1"));
    if (role === "slider") element.setAttribute("aria-valuetext", valueText);
    if (role === "checkbox") input.checked = value === "1";
    if (role === "choice" && [...element.children].map((option) => option.textContent).join("\n") !== choices.join("\n"))
      element.replaceChildren(...choices.map((choice, index) => new Option(choice, String(index))));
    // What is being typed stays as it is.
    const isTyped = element === document.activeElement && (role === "box" || role === "lines" || role === "slider");
    if (!isWorded && role !== "checkbox" && !isTyped && input.value !== value) input.value = value;
  }

  /** @param {Control[]} controls */
  show(controls) {
    const hadFocus = this.#list.contains(document.activeElement);
    /** @type {Map<string, HTMLElement>} */
    const elements = new Map();
    for (const control of controls) {
      const key = `${control.role} ${control.id}`;
      if (elements.has(key) || !control.label) continue;
      const element = this.#elements.get(key) ?? this.#make(control);
      this.#update(element, control);
      elements.set(key, element);
    }
    for (const [key, element] of this.#elements) if (!elements.has(key)) element.remove();
    this.#elements = elements;
    // An element that is moved loses the focus, so the others move round it.
    let next = this.#list.firstElementChild;
    for (const element of elements.values()) {
      if (element === next || element === document.activeElement) next = element.nextElementSibling;
      else this.#list.insertBefore(element, next);
    }

    const isInDialog = controls.some((control) => control.isInDialog);
    const first = /** @type {HTMLElement | null} */ (this.#list.querySelector("button, input"));
    if (isInDialog && !this.#wasInDialog && hadFocus) first?.focus();
    else if (hadFocus && !this.#list.contains(document.activeElement)) this.#receiver.leave();
    this.#wasInDialog = isInDialog;
  }
}
