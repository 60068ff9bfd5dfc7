// Lets ebiten carry on in a WebGL context that was lost and restored.
//
// A restored context is empty, and ebiten cannot fill it again. So ebiten is
// given handles in place of WebGL's objects, and the calls that made each one
// are kept, to be made again. Pixels are not kept: the app paints them afresh.
// Nor are uniforms, which ebiten sends again whenever it changes program.
//
// This leans on ebiten's internal/graphicsdriver/opengl, which binds and sets
// up each object straight after making it, and never changes it again.

type Method = (...args: unknown[]) => unknown;
type Call = () => unknown;

class Handle {
  object: unknown = null;
  /** The calls that make the object and set it up. */
  readonly recipe: Call[] = [];
  /** The program of a shader or of a uniform's location, which go with it. */
  program: unknown;
}

const objectOf = (arg: unknown): unknown => (arg instanceof Handle ? arg.object : arg);

const makers = ["createBuffer", "createFramebuffer", "createProgram", "createShader", "createTexture", "createVertexArray", "getUniformLocation"];
const deleters = ["deleteBuffer", "deleteFramebuffer", "deleteProgram", "deleteTexture", "deleteVertexArray"];
const setUps = [
  "enable", "texParameteri", "texImage2D", "framebufferTexture2D",
  "bindBuffer", "bufferData", "enableVertexAttribArray", "vertexAttribPointer",
  "shaderSource", "compileShader", "attachShader", "bindAttribLocation", "linkProgram", "deleteShader",
];
/** Ebiten remembers these, and does not repeat them. */
const settings = [
  "useProgram", "activeTexture", "bindTexture", "bindFramebuffer", "bindVertexArray",
  "viewport", "blendFuncSeparate", "blendEquationSeparate",
];

/** Call before ebiten uses gl. The result fills the context again once it is restored. */
export function makeReplayable(gl: WebGL2RenderingContext): () => void {
  let newest = new Handle(); // at first, the context itself
  const handles = new Set([newest]);
  const inForce = new Map<string, Call>();

  function make(call: Call, [program]: unknown[]): Handle {
    const handle = Object.assign(new Handle(), { program });
    handle.object = call();
    handle.recipe.push(() => (handle.object = call()));
    handles.add((newest = handle));
    return handle;
  }

  function note(name: string, call: Call, args: unknown[]): void {
    const firstBinding = name.startsWith("bind") && args.includes(newest) && newest.recipe.length === 1;
    if (firstBinding || setUps.includes(name)) newest.recipe.push(call);
    if (settings.includes(name)) inForce.set(name, call);
    if (name === "attachShader") (args[1] as Handle).program = args[0];
    if (!deleters.includes(name)) return;
    for (const handle of handles) {
      if (!args.includes(handle) && !args.includes(handle.program)) continue;
      handle.object = null;
      handles.delete(handle);
    }
  }

  const methods = gl as unknown as Record<string, unknown>;
  for (const name in methods) {
    if (typeof methods[name] !== "function") continue;
    const method = (methods[name] as Method).bind(gl);
    const direct: Method = (...args) => method(...args.map(objectOf));
    if (makers.includes(name)) {
      methods[name] = (...args: unknown[]): Handle => make(() => direct(...args), args);
    } else if ([...deleters, ...setUps, ...settings].includes(name)) {
      methods[name] = (...args: unknown[]): void => {
        direct(...args);
        note(name, () => direct(...args), args);
      };
    } else {
      methods[name] = direct;
    }
  }
  return () => {
    for (const { recipe } of handles) for (const call of recipe) call();
    for (const call of inForce.values()) call();
  };
}
