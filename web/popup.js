// A second window that shows the program's pictures, and hands its keys to the page.

/** @type {Window | null} */
let latest = null;

export const hasPopup = () => latest?.closed === false;

/** @param {string} title */
export function openPopup(title) {
  const popup = (latest = open("", "", "popup,width=1100,height=640"));
  if (!popup) return undefined;
  popup.document.title = title;
  const canvas = popup.document.createElement("canvas");
  // The program's rows run from the bottom up.
  Object.assign(canvas.style, { position: "fixed", inset: "0", width: "100%", height: "100%", transform: "scaleY(-1)" });
  popup.document.body.append(canvas);
  popup.addEventListener("keydown", (event) => document.dispatchEvent(new KeyboardEvent("keydown", event)) || event.preventDefault());
  addEventListener("pagehide", () => popup.close());
  return {
    size: () => (popup.closed ? undefined : [popup.innerWidth, popup.innerHeight].map((side) => Math.round(side * popup.devicePixelRatio))),
    /** @type {(width: number, height: number, pixels: Uint8Array) => void} */
    show(width, height, pixels) {
      Object.assign(canvas, { width, height });
      canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
    },
    close: () => popup.close(),
  };
}
