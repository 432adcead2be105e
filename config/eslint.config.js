import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "volition-data/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, uPlot: "readonly" } },
    rules: { eqeqeq: "error", "prefer-const": "error", complexity: ["error", 15] },
  },
  { files: ["config/*.js"], languageOptions: { globals: globals.node } },
];
