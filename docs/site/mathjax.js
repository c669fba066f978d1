/* global MathJax */
// Long formulas break on a phone, and no progress message covers the page.
MathJax.Hub.Config({ messageStyle: "none", SVG: { linebreaks: { automatic: true } } });
