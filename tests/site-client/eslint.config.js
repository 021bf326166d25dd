import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  // What a site's pages run has to work from file://, where modules do not.
  { files: ["src/**", "tests/site-client/fixture/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // A test hands functions to the browser.
  { files: ["tests/site-client/*.js"], languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } } },
];
