// Turns the browser's events into the program's, which src/ui/toolkit/window.h defines.
import { isBox, isKeptByElement } from "./controls.js";

const Kind = { key: 0, character: 1, button: 2, move: 3, scroll: 4 };
const Button = { left: 0, right: 1, middle: 2 };
const firstNamedKey = 0x110000;
const namedKeys = ["Escape", "Enter", "Tab", "Backspace", "Delete", "Insert", "ArrowLeft", "ArrowRight", "ArrowUp",
  "ArrowDown", "PageUp", "PageDown", "Home", "End", "F1", "F2", "F3", "F4", "F5", "", "", "F8"]; // the browser keeps F6 and F7
const command = 1;
/** The browser keeps the rest, such as its own zoom, reload and new tab. */
const commandKeys = "cdeosyz";
/** Pixels that a finger must move before it is not a tap, and that a panel scrolls in one notch. */
const slop = 10, notch = 80;
/** Milliseconds after a pointer has lifted in which the browser still sends its own mouse events and click. */
const echo = 400;

const hasOnlyFingers = matchMedia("(pointer: coarse)");
let wasLastTouched = false;
export const isTouched = () => hasOnlyFingers.matches || wasLastTouched;

let pointsUntil = 0;
/** Whether the program has a pointer's gesture, which the element under that pointer must then ignore. */
export const isPointing = () => performance.now() < pointsUntil;

/**
 * @typedef {object} Receiver
 * @property {(kind: number, code: number, down: boolean, repeat: boolean, modifiers: number, x: number, y: number) => void} send
 * @property {(x: number, y: number) => boolean} isOnPicture
 * @property {() => boolean} isListening false while an embedded figure waits for its first click
 * @property {() => void} catchUp deals with what was sent, within the gesture, when a keyboard may be raised
 * @property {(text: string) => void} setPasted
 * @property {() => void} escaped called after Esc
 */

/** @param {KeyboardEvent | MouseEvent} event */
const modifiersOf = (event) => Number(event.ctrlKey || event.metaKey) | (Number(event.shiftKey) << 1) | (Number(event.altKey) << 2);

/**
 * @param {HTMLElement} area the canvas, and the elements that lie over it
 * @param {Receiver} receiver
 */
export function listenToPointers(area, receiver) {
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
  /** A finger that lands may mean to tap, to drag, to scroll a panel or to pinch. @type {"undecided" | "scrolling" | undefined} */
  let intent;
  const pair = () => {
    const [a, b] = fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, apart: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
  };

  /** False for a focused box or an unplaced element, whose events the browser handles. @param {Event} event */
  const isOurs = ({ target }) => receiver.isListening() && !(isBox(target) && target === document.activeElement) &&
    !(/** @type {Element} */ (target).matches(".unplaced"));

  const first = { capture: true }; // before any element hears of it
  area.addEventListener("pointerdown", (event) => {
    wasLastTouched = event.pointerType === "touch";
    pointsUntil = isOurs(event) || fingers.size > 0 ? Infinity : 0;
    if (!isPointing()) return;
    if (event.isTrusted) area.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") fingers.set(event.pointerId, event);
    if (fingers.size > 1) {
      hold();
      intent = undefined;
      move(pair().x, pair().y);
      return hold(Button.middle);
    }
    move(event.x, event.y);
    if (fingers.size === 1) intent = "undecided";
    else hold([Button.left, Button.middle, Button.right][event.button], modifiersOf(event));
  }, first);

  area.addEventListener("pointermove", (event) => {
    wasLastTouched = event.pointerType === "touch";
    const before = fingers.get(event.pointerId);
    if (!receiver.isListening()) return;
    if (before && fingers.size > 1) {
      const apart = pair().apart;
      fingers.set(event.pointerId, event);
      move(pair().x, pair().y);
      return scroll(2 * Math.log2(pair().apart / apart));
    }
    if (before && intent === "undecided") {
      const across = Math.abs(event.x - before.x), down = Math.abs(event.y - before.y);
      if (Math.max(across, down) < slop) return;
      intent = down > across && !receiver.isOnPicture(before.x, before.y) ? "scrolling" : undefined;
      if (!intent) hold(Button.left);
    }
    if (before) fingers.set(event.pointerId, event);
    if (before && intent) scroll((event.y - before.y) / notch);
    else move(event.x, event.y);
  }, first);

  /** @param {PointerEvent} event */
  const lift = (event) => {
    if (!isPointing()) return;
    if (intent === "undecided" && event.type === "pointerup") hold(Button.left);
    hold();
    intent = undefined;
    if (fingers.delete(event.pointerId)) move(-1e4, -1e4); // a finger leaves nothing hovered
    receiver.catchUp();
    if (fingers.size === 0) pointsUntil = performance.now() + echo;
  };
  area.addEventListener("pointerup", lift, first);
  area.addEventListener("pointercancel", lift, first);
  area.addEventListener("mousedown", (event) => isPointing() && event.preventDefault()); // the program says what has the focus
  area.addEventListener("contextmenu", (event) => isOurs(event) && event.preventDefault());

  area.addEventListener("wheel", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    move(event.x, event.y);
    // A trackpad's pinch comes as a wheel with Ctrl, in small steps.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    scroll(-pixels / (event.ctrlKey && Math.abs(pixels) < 50 ? 35 : 100));
  }, { passive: false });
}

/** @param {Receiver} receiver */
export function listenToKeys(receiver) {
  /** @type {(code: number, modifiers: number, repeat?: boolean) => void} */
  const press = (code, modifiers, repeat = false) => {
    receiver.send(Kind.key, code, true, repeat, modifiers, 0, 0);
    receiver.send(Kind.key, code, false, false, 0, 0, 0);
  };

  document.addEventListener("keydown", (event) => {
    if (pointsUntil !== Infinity) pointsUntil = 0; // the next click is a key's
    // 229 is the code of a key that an input method has taken, such as the Enter that ends a word.
    if (!receiver.isListening() || event.isComposing || event.keyCode === 229) return;
    if (event.key === "Tab" || isKeptByElement(event)) return;
    if (event.key === "Escape") setTimeout(receiver.escaped);
    const modifiers = modifiersOf(event), isCommand = (modifiers & ~2) === command;
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace(/^Key/, "").toLowerCase();
    if (namedKeys.includes(event.key)) press(firstNamedKey + namedKeys.indexOf(event.key), modifiers, event.repeat);
    else if (isCommand && letter.length === 1 && commandKeys.includes(letter)) press(letter.charCodeAt(0), modifiers, event.repeat);
    else if (!isCommand && [...event.key].length === 1) receiver.send(Kind.character, event.key.codePointAt(0) ?? 0, true, event.repeat, 0, 0, 0);
    else return;
    event.preventDefault();
    if (!event.repeat) receiver.catchUp(); // the key may open a box, where the next one belongs
  });

  document.addEventListener("paste", (event) => {
    if (isBox(document.activeElement)) return;
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (!text) return;
    receiver.setPasted(text);
    press("v".charCodeAt(0), command);
  });
}
