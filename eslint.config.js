import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".cache/", ".venv/", "build/", "site/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["docs/**", "tests/**"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  // The build writes in the names and sizes of the runtime's files.
  { files: ["docs/assets/js/python/boot.js"], languageOptions: { globals: { MANIFEST: false } } },
];
