// Shows a live panel of mrc's viewer in any page. Keep this file beside the viewer's index.html.
//
//     <script src="viewer/embed.js" data-view="preset=by-hand&panel=disc"></script>
//
// It also turns each <a class="mrc-live" href="viewer/index.html#..."> of the page into a panel.
// Both take data-size="660x600", and data-controls to keep the toolbar and the sidebar.
(() => {
    "use strict";
    const script = /** @type {HTMLScriptElement} */ (document.currentScript);

    /**
     * @param {URL} address
     * @param {DOMStringMap} settings
     * @param {string | null} title
     */
    function frameOf(address, settings, title) {
        const flags = address.hash.slice(1).split("&").filter((flag) => flag !== "");
        if (!("controls" in settings) && !flags.includes("bare")) {
            flags.push("bare");
        }
        address.hash = flags.join("&");
        const [, width, height] = /^(\d+)x(\d+)$/.exec(settings.size || "") || [0, 660, 600];
        const frame = document.createElement("iframe");
        frame.setAttribute("loading", "lazy");
        frame.allow = "fullscreen; clipboard-write";
        frame.title = title || "A live panel of mrc's viewer";
        frame.style.cssText = `display: block; border: 0; max-width: 100%; max-height: 90vh;
            width: ${width}px; height: ${height}px`;
        frame.src = address.href;
        return frame;
    }

    function replaceLinks() {
        for (const link of document.querySelectorAll("a.mrc-live")) {
            if (link instanceof HTMLAnchorElement && /^(https?|file):$/.test(link.protocol)) {
                link.replaceWith(frameOf(new URL(link.href), link.dataset, link.textContent));
            }
        }
    }

    if (script.dataset.view !== undefined) {
        const address = new URL("index.html", script.src);
        address.hash = script.dataset.view;
        script.after(frameOf(address, script.dataset, script.title));
    }
    replaceLinks();
    document.addEventListener("DOMContentLoaded", replaceLinks);
})();
