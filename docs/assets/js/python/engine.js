// Pyodide's two scripts as one .js file, since some servers do not know what .mjs is.
export { loadPyodide } from "pyodide";
export { default as createPyodideModule } from "pyodide/pyodide.asm.mjs";
