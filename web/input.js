// Turns the browser's events into the program's, which src/ui/toolkit/window.h defines.

const Kind = { key: 0, character: 1, button: 2, move: 3, scroll: 4 };
const Button = { left: 0, right: 1, middle: 2 };
const firstNamedKey = 0x110000;
const namedKeys = ["Escape", "Enter", "Tab", "Backspace", "Delete", "Insert", "ArrowLeft", "ArrowRight", "ArrowUp",
  "ArrowDown", "PageUp", "PageDown", "Home", "End", "F1", "F2", "F3", "F4", "F5"];
const command = 1;
/** The browser keeps the rest, such as its own zoom, reload and new tab. */
const commandKeys = "acdeosxyz";
/** Pixels that a finger must move before it is not a tap, and that a panel scrolls in one notch. */
const slop = 8, notch = 80;
/** Milliseconds for which a finger rests to make a right click. */
const longPress = 600;

let hasBeenTouched = matchMedia("(pointer: coarse)").matches;
export const isTouched = () => hasBeenTouched;

/**
 * @typedef {object} Receiver
 * @property {(kind: number, code: number, down: boolean, repeat: boolean, modifiers: number, x: number, y: number) => void} send
 * @property {(x: number, y: number) => boolean} isOnPicture
 * @property {() => boolean} isListening false while an embedded figure waits for its first click
 * @property {() => void} released called within the gesture, when a keyboard may be raised
 * @property {(text: string) => void} setPasted
 * @property {() => void} escaped called after Esc, which leads out of whatever has the focus
 */

/** @param {KeyboardEvent | MouseEvent} event */
const modifiersOf = (event) => Number(event.ctrlKey || event.metaKey) | (Number(event.shiftKey) << 1) | (Number(event.altKey) << 2);

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Receiver} receiver
 */
export function listenToPointers(canvas, receiver) {
  /** @type {(x: number, y: number) => void} */
  const move = (x, y) => receiver.send(Kind.move, 0, true, false, 0, x, y);
  /** @type {(notches: number) => void} */
  const scroll = (notches) => receiver.send(Kind.scroll, 0, true, false, 0, 0, notches);
  /** @type {number | undefined} */
  let held;
  /** @type {(button?: number, modifiers?: number) => void} */
  const hold = (button, modifiers = 0) => {
    if (held !== undefined) receiver.send(Kind.button, held, false, false, 0, 0, 0);
    if (button !== undefined) receiver.send(Kind.button, button, true, false, modifiers, 0, 0);
    held = button;
  };

  /** @type {Map<number, PointerEvent>} */
  const fingers = new Map();
  /** On a panel, a finger may mean to press or to scroll. @type {"undecided" | "scrolling" | undefined} */
  let onPanel;
  const pair = () => {
    const [a, b] = fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, apart: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
  };

  /** @param {PointerEvent} first */
  const awaitLongPress = (first) => setTimeout(() => {
    const now = fingers.get(first.pointerId);
    if (fingers.size !== 1 || latestPress !== first || !now || Math.hypot(now.x - first.x, now.y - first.y) > slop) return;
    hold(Button.right);
    hold();
  }, longPress);
  /** @type {PointerEvent | undefined} */
  let latestPress;

  canvas.addEventListener("pointerdown", (event) => {
    latestPress = event;
    hasBeenTouched ||= event.pointerType === "touch";
    if (!receiver.isListening()) return;
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") fingers.set(event.pointerId, event);
    if (fingers.size > 1) {
      hold();
      onPanel = undefined;
      move(pair().x, pair().y);
      return hold(Button.middle);
    }
    move(event.x, event.y);
    if (fingers.size === 1 && !receiver.isOnPicture(event.x, event.y)) onPanel = "undecided";
    else hold([Button.left, Button.middle, Button.right][event.button], modifiersOf(event));
    if (fingers.size === 1 && !onPanel) awaitLongPress(event);
  });

  canvas.addEventListener("pointermove", (event) => {
    const before = fingers.get(event.pointerId);
    if (!receiver.isListening()) return;
    if (before && fingers.size > 1) {
      const apart = pair().apart;
      fingers.set(event.pointerId, event);
      move(pair().x, pair().y);
      return scroll(2 * Math.log2(pair().apart / apart));
    }
    if (before && onPanel === "undecided") {
      const across = Math.abs(event.x - before.x), down = Math.abs(event.y - before.y);
      if (Math.max(across, down) < slop) return;
      onPanel = down > across ? "scrolling" : undefined;
      if (!onPanel) hold(Button.left);
    }
    if (before) fingers.set(event.pointerId, event);
    if (before && onPanel) scroll((event.y - before.y) / notch);
    else move(event.x, event.y);
  });

  /** @param {PointerEvent} event */
  const lift = (event) => {
    if (onPanel === "undecided" && event.type === "pointerup") hold(Button.left);
    hold();
    onPanel = undefined;
    if (fingers.delete(event.pointerId)) move(-1e4, -1e4); // a finger leaves nothing hovered
    receiver.released();
  };
  canvas.addEventListener("pointerup", lift);
  canvas.addEventListener("pointercancel", lift);
  canvas.addEventListener("mousedown", (event) => event.preventDefault()); // it would take the focus from a text field
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());

  canvas.addEventListener("wheel", (event) => {
    if (!receiver.isListening()) return;
    event.preventDefault();
    move(event.x, event.y);
    // A trackpad's pinch comes as a wheel with Ctrl, in small steps.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    scroll(-pixels / (event.ctrlKey && Math.abs(pixels) < 50 ? 35 : 100));
  }, { passive: false });
}

/**
 * @param {HTMLTextAreaElement} field has the focus while a text field does, so that any keyboard can compose
 * @param {HTMLElement} controls whose elements take their own keys
 * @param {Receiver} receiver
 */
export function listenToKeys(field, controls, receiver) {
  /** @type {(code: number, modifiers: number, repeat?: boolean) => void} */
  const press = (code, modifiers, repeat = false) => {
    receiver.send(Kind.key, code, true, repeat, modifiers, 0, 0);
    receiver.send(Kind.key, code, false, false, 0, 0, 0);
  };
  /** @type {(text: string, repeat?: boolean) => void} */
  const type = (text, repeat = false) => {
    for (const letter of text) receiver.send(Kind.character, letter.codePointAt(0) ?? 0, true, repeat, 0, 0, 0);
  };
  /** @param {string} name */
  const codeOf = (name) => firstNamedKey + namedKeys.indexOf(name);

  document.addEventListener("keydown", (event) => {
    // 229 is the code of a key that an input method has taken, such as the Enter that ends a word.
    if (!receiver.isListening() || event.isComposing || event.keyCode === 229 || event.getModifierState?.("AltGraph") && event.target === field) return;
    if (event.key === "Tab" && event.target !== field) return; // it is the browser's, and leads on through the page
    if (event.key === "Escape") setTimeout(receiver.escaped);
    if (controls.contains(/** @type {Node} */ (event.target)) && !/^(Escape|F5|Page(Up|Down))$/.test(event.key)) return;
    const modifiers = modifiersOf(event), isCommand = (modifiers & ~2) === command;
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace(/^Key/, "").toLowerCase();
    if (namedKeys.includes(event.key)) press(codeOf(event.key), modifiers, event.repeat);
    else if (isCommand && letter.length === 1 && commandKeys.includes(letter)) press(letter.charCodeAt(0), modifiers, event.repeat);
    else if (!isCommand && [...event.key].length === 1 && event.target !== field) type(event.key, event.repeat);
    else return;
    event.preventDefault();
  });

  // The field always holds one space, since a phone sends nothing for a backspace with nothing before it.
  field.value = " ";
  const takeTyping = () => {
    if (field.value === "") press(codeOf("Backspace"), 0);
    type(field.value.slice(1));
    field.value = " ";
  };
  field.addEventListener("input", (event) => /** @type {InputEvent} */ (event).isComposing || takeTyping());
  field.addEventListener("compositionend", takeTyping);

  document.addEventListener("paste", (event) => {
    if (controls.contains(/** @type {Node} */ (event.target))) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (!text) return;
    receiver.setPasted(text);
    press("v".charCodeAt(0), command);
  });
}
