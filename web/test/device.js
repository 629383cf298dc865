// Runs before the page. It hides the extensions that ?hide= names, and holds WebGL 2 to its least limits.
{
  const hidden = new URLSearchParams(location.search).get("hide")?.split(",") ?? [];
  const gl = WebGL2RenderingContext.prototype;
  const least = { [gl.MAX_TEXTURE_SIZE]: 2048, [gl.MAX_RENDERBUFFER_SIZE]: 2048, [gl.MAX_3D_TEXTURE_SIZE]: 256, [gl.MAX_ARRAY_TEXTURE_LAYERS]: 256 };
  const leastUniformVectors = 224;
  window.faults = [];
  const require = (holds, fault) => holds || faults.push(fault);

  function wrap(name, wrapper) {
    const real = gl[name];
    gl[name] = function (...given) {
      return wrapper(real.apply(this, given), given, this);
    };
  }

  const getExtension = gl.getExtension;
  gl.getExtension = function (name) {
    return hidden.includes(name) ? null : getExtension.call(this, name);
  };
  wrap("getSupportedExtensions", (names) => names.filter((name) => !hidden.includes(name)));
  wrap("getParameter", (value, [name]) => least[name] ?? value);
  for (const name of ["texStorage2D", "texImage2D", "texStorage3D", "texImage3D"])
    wrap(name, (_, [, , , width, height, depth]) => {
      require(Math.max(width, height) <= 2048 && (name.endsWith("2D") || depth <= 256), `a texture of ${width}x${height}`);
    });
  wrap("linkProgram", (_, [program], context) => {
    let vectors = 0;
    for (let i = 0; i < context.getProgramParameter(program, gl.ACTIVE_UNIFORMS); ++i) vectors += context.getActiveUniform(program, i).size;
    require(vectors <= leastUniformVectors, `${vectors} uniforms`);
  });
  // Some browsers turn float blending on unasked, where a phone would refuse to draw.
  for (const name of ["drawArrays", "drawArraysInstanced"])
    wrap(name, (_, __, context) => {
      if (!hidden.includes("EXT_float_blend") || !context.isEnabled(gl.BLEND) || !context.getParameter(gl.DRAW_FRAMEBUFFER_BINDING)) return;
      const bits = context.getFramebufferAttachmentParameter(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_RED_SIZE);
      require(bits < 32, "blending into 32-bit floats");
    });
}
