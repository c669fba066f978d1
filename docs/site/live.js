/* Lays the browser's viewer over the picture of each live panel, once that comes into sight. */
"use strict";

(function () {
  /** @param {HTMLElement} panel */
  function wake(panel) {
    const frame = document.createElement("iframe");
    const picture = /** @type {HTMLImageElement} */ (panel.querySelector("img"));
    frame.title = `Live: ${picture.alt}`;
    frame.allow = "fullscreen; clipboard-write";
    frame.src = `viewer/index.html#${panel.dataset.view}&bare`;
    frame.addEventListener("load", () => panel.classList.add("awake"));
    picture.after(frame);
  }

  if (!("WebAssembly" in window)) {
    return;
  }
  const watcher = new IntersectionObserver((entries) => {
    for (const entry of entries.filter((each) => each.isIntersecting)) {
      watcher.unobserve(entry.target);
      wake(/** @type {HTMLElement} */ (entry.target));
    }
  });
  for (const panel of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".live"))) {
    const link = document.createElement("a");
    Object.assign(link, { href: `viewer/index.html#${panel.dataset.view}`, target: "_blank" });
    link.append("Open it in the whole viewer");
    const caption = /** @type {HTMLElement} */ (panel.querySelector("figcaption"));
    caption.prepend("This panel is live. ", link, ".", document.createElement("br"));
    panel.classList.add("framed");
    watcher.observe(panel);
  }
})();
