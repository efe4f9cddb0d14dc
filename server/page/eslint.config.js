import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";

const message = "Labels and names are always text: use textContent or append.";

export default defineConfig({ ignores: ["target"] }, js.configs.recommended, {
  languageOptions: { globals: { ...globals.browser, d3: "readonly", uPlot: "readonly" } },
  rules: {
    eqeqeq: "error",
    "prefer-const": "error",
    "no-restricted-properties": [
      "error",
      ...["innerHTML", "outerHTML", "insertAdjacentHTML", "html"].map((property) => ({
        property,
        message,
      })),
    ],
  },
});
