// Starting the compiled program, for the page and for its workers.
import createModule from "./gasket.js";

/** @typedef {Awaited<ReturnType<typeof createModule>>} Module */

/**
 * @param {object} page what the program may call
 * @returns {Promise<Module>}
 */
export async function loadModule(page) {
  const module = await createModule({ page, printErr: console.info });
  for (const folder of ["/Downloads", "/opened", "/state", "/state/recent", "/state/starred"]) module.FS.mkdir(folder);
  module.FS.chdir("/Downloads");
  return module;
}

/**
 * Makes the canvas's context the program's own.
 * @param {Module} module
 * @param {HTMLCanvasElement | OffscreenCanvas} canvas
 */
export function attachContext(module, canvas) {
  const options = { alpha: false, antialias: false, depth: false, powerPreference: "high-performance" };
  const gl = /** @type {WebGL2RenderingContext | null} */ (canvas.getContext("webgl2", options));
  if (!gl) throw new Error("Gasket needs WebGL 2, which this browser does not offer or has turned off.");
  if (!gl.getExtension("EXT_color_buffer_float") && !gl.getExtension("EXT_color_buffer_half_float"))
    throw new Error("Gasket needs WebGL 2 with float pictures, which this device does not offer.");
  gl.getExtension("EXT_float_blend");
  gl.getExtension("WEBGL_debug_renderer_info");
  // Apple's GPUs take a flat value from a triangle's first corner, and WebGL's last costs them a copy. Ours are all alike.
  const provoking = gl.getExtension("WEBGL_provoking_vertex");
  provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  module.GL.makeContextCurrent(module.GL.registerContext(gl, { majorVersion: 2, enableExtensionsByDefault: false }));
}

/**
 * @param {Module | undefined} module
 * @param {unknown} error thrown by either language
 * @returns {string}
 */
export function messageOf(module, error) {
  const text = error instanceof Error || !module ? String(Object(error).message) : module.getExceptionMessage(error)[1];
  return text.charAt(0).toUpperCase() + text.slice(1);
}
