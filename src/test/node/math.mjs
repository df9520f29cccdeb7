// Sets each display of a JSON list with KaTeX and with MathJax, and prints the width of the widest in ems.
import { readFileSync } from "node:fs";
import katex from "katex";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor.js";
import { RegisterHTMLHandler } from "mathjax-full/js/handlers/html.js";
import "mathjax-full/js/input/tex/ams/AmsConfiguration.js";
import { TeX } from "mathjax-full/js/input/tex.js";
import { mathjax } from "mathjax-full/js/mathjax.js";
import { SVG } from "mathjax-full/js/output/svg.js";

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const formatError = (_, error) => {
  throw new Error(error.message);
};
const page = mathjax.document("", { InputJax: new TeX({ packages: ["base", "ams"], formatError }), OutputJax: new SVG() });

// KaTeX's remarks on letters that it has no metrics for are not errors.
console.warn = () => {};
const strict = (code) => (code === "unknownSymbol" ? "ignore" : "error");

let widest = 0;
for (const tex of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  try {
    katex.renderToString(tex, { displayMode: true, strict });
    const svg = adaptor.firstChild(page.convert(tex, { display: true }));
    widest = Math.max(widest, adaptor.getAttribute(svg, "viewBox").split(" ")[2] / 1000);
  } catch (error) {
    console.error(`${error.message}\n${tex}`);
    process.exit(1);
  }
}
console.log(widest);
