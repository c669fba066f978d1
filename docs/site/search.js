/* The search of the site's whole text. Lunr ranks the sections; nothing is asked of a server. */
/* global lunr, mrcSections */
"use strict";

(function () {
  const WORD = /[\p{L}\p{N}]+(?:[_^]+[\p{L}\p{N}]+)*/gu;
  const MOST_RESULTS = 30;
  const EXCERPT = { before: 50, length: 200 };

  /** m_RC^min and m_rc_min are one word.
   *  @param {string} word */
  const folded = (word) => word.toLowerCase().replace(/\^/g, "_");
  /** @param {string} text */
  const wordsOf = (text) => (text.match(WORD) || []).map(folded);

  /** `compute`, which runs only once for each text.
   *  @template T @param {(text: string) => T} compute @returns {(text: string) => T} */
  function remembered(compute) {
    const known = new Map();
    return (text) => (known.has(text) ? known : known.set(text, compute(text))).get(text);
  }

  const stemOf = remembered((word) => String(lunr.stemmer(new lunr.Token(word))));
  const phraseOf = remembered((text) => wordsOf(text).join(" "));

  /** What finds a word: itself, its stem, and each part and end of a name such as mrc_pile_up. */
  const termsOf = remembered((word) => {
    const parts = word.split("_");
    const ends = parts.map((_, i) => parts.slice(i).join("_"));
    return [...new Set([...ends, ...parts.filter((part) => part !== "").map(stemOf)])];
  });

  /** @param {string} source @returns {Promise<unknown>} */
  function load(source) {
    return new Promise((resolve, reject) => {
      const fields = { src: source, onload: resolve, onerror: reject };
      document.head.append(Object.assign(element("script"), fields));
    });
  }

  async function buildIndex() {
    await Promise.all([load("lunr.min.js"), load("sections.js")]);
    return lunr((builder) => {
      builder.pipeline.reset();
      builder.field("heading", { boost: 4 });
      builder.field("page", { boost: 1 });
      builder.field("text", { boost: 2 });
      mrcSections.forEach((section, i) =>
        builder.add({
          id: String(i),
          heading: wordsOf(section.heading || section.page).flatMap(termsOf),
          page: wordsOf(section.page).flatMap(termsOf),
          text: wordsOf(section.text).flatMap(termsOf),
        })
      );
    });
  }

  /** The score of each section that has the word, or one that starts with it if it may go on.
   *  @param {lunr.Index} index @param {string} word @param {boolean} mayGoOn */
  function scoresFor(index, word, mayGoOn) {
    /** @type {Map<number, number>} */
    const scores = new Map();
    const options = { usePipeline: false };
    if (mayGoOn) {
      const wildcard = lunr.Query.wildcard.TRAILING;
      for (const hit of index.query((query) => query.term(word, { ...options, wildcard }))) {
        scores.set(Number(hit.ref), hit.score / 100);
      }
    }
    for (const hit of index.query((query) => query.term([word, stemOf(word)], options))) {
      scores.set(Number(hit.ref), hit.score);
    }
    return scores;
  }

  /** The sections that have every word, best first.
   *  @param {lunr.Index} index @param {string[]} words @param {string} phrase */
  function find(index, words, phrase) {
    const scores = words.map((word, i) => scoresFor(index, word, i === words.length - 1));
    return [...scores[0].keys()]
      .filter((i) => scores.every((each) => each.has(i)))
      .map((i) => {
        const section = mrcSections[i];
        const sum = scores.reduce((total, each) => total + (each.get(i) || 0), 0);
        return { section, score: sum * weightOf(section, phrase) };
      })
      .sort((a, b) => b.score - a.score)
      .map((hit) => hit.section);
  }

  /** A heading that is just what was asked comes first, and the API's short entries yield to prose.
   *  @param {Section} section @param {string} phrase */
  function weightOf(section, phrase) {
    const heading = phraseOf(section.heading || section.page);
    const hasPhrase = `${heading} ${phraseOf(section.text)}`.includes(phrase);
    const match = heading === phrase ? 8 : hasPhrase ? 2 : 1;
    return match * (section.part === "API" && heading !== phrase ? 0.4 : 1);
  }

  /** `text` with a mark around each wanted word.
   *  @param {string} text @param {(word: string) => boolean} isWanted */
  function marked(text, isWanted) {
    const pieces = document.createDocumentFragment();
    let done = 0;
    for (const word of text.matchAll(WORD)) {
      if (isWanted(folded(word[0]))) {
        const start = word.index || 0;
        pieces.append(text.slice(done, start), element("mark", word[0]));
        done = start + word[0].length;
      }
    }
    pieces.append(text.slice(done));
    return pieces;
  }

  /** @template {keyof HTMLElementTagNameMap} Tag
   *  @param {Tag} tag @param {(string | Node)[]} children */
  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  /** The stretch of `text` that holds the most of the words.
   *  @param {string} text @param {(word: string) => number} placeOf */
  function excerptOf(text, placeOf) {
    const hits = [...text.matchAll(WORD)]
      .map((word) => ({ at: word.index || 0, place: placeOf(folded(word[0])) }))
      .filter((hit) => hit.place >= 0);
    const reach = EXCERPT.length - 2 * EXCERPT.before;
    const kinds = hits.map(({ at }) => {
      const near = hits.filter((hit) => hit.at >= at && hit.at < at + reach);
      return new Set(near.map((hit) => hit.place)).size;
    });
    const at = hits.length > 0 ? hits[kinds.indexOf(Math.max(...kinds))].at : 0;
    const start = at > EXCERPT.before ? text.lastIndexOf(" ", at - EXCERPT.before) + 1 : 0;
    const end = text.indexOf(" ", start + EXCERPT.length);
    return (start > 0 ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
  }

  /** @param {Section} section @param {string[]} words */
  function resultFor(section, words) {
    /** Which of the words `word` answers to, or -1.
     *  @param {string} word */
    const placeOf = (word) =>
      words.findIndex((asked, i) => {
        const isBegun = i === words.length - 1 && termsOf(word).some((t) => t.startsWith(asked));
        return isBegun || termsOf(word).some((term) => term === asked || term === stemOf(asked));
      });
    /** @param {string} word */
    const isWanted = (word) => placeOf(word) >= 0;
    const excerpt = excerptOf(section.text, placeOf);
    const link = element(
      "a",
      element("small", section.heading ? `${section.part} › ${section.page}` : section.part),
      element("strong", marked(section.heading || section.page, isWanted)),
      element("span", marked(excerpt, isWanted))
    );
    const found = [...new Set(wordsOf(`${section.heading} ${excerpt}`).filter(isWanted))];
    link.href = `${section.file}?find=${encodeURIComponent(found.join(" "))}#${section.anchor}`;
    return element("li", link);
  }

  /** On the page that a result leads to, marks the words that were found. */
  function markArrival() {
    const words = new Set(wordsOf(new URLSearchParams(location.search).get("find") || ""));
    const contents = document.querySelector(".contents");
    if (words.size === 0 || !contents) {
      return;
    }
    const walker = document.createTreeWalker(contents, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) {
      texts.push(/** @type {Text} */ (walker.currentNode));
    }
    /** @param {string} word */
    const isWanted = (word) => words.has(word);
    for (const text of texts) {
      // MathJax needs each formula in one piece.
      const pieces = text.data.split(/(\\\([^]*?\\\)|\\\[[^]*?\\\])/);
      const isProse = text.parentElement && !text.parentElement.closest("script, svg");
      if (isProse && wordsOf(text.data).some(isWanted)) {
        text.replaceWith(...pieces.map((piece, i) => (i % 2 ? piece : marked(piece, isWanted))));
      }
    }
  }

  const input = Object.assign(element("input"), { type: "search", placeholder: "Search" });
  const summary = element("p");
  const list = element("ol");
  const panel = Object.assign(element("div", summary, list), { hidden: true });
  const form = Object.assign(element("form", input, panel), { id: "site-search" });
  input.setAttribute("aria-label", "Search the course, the manual and the API");
  summary.setAttribute("role", "status");
  form.setAttribute("role", "search");

  /** @type {Promise<lunr.Index> | undefined} */
  let building;
  const indexOnce = () => (building = building || buildIndex());

  async function showResults() {
    const index = await indexOnce().catch(() => undefined);
    const typed = wordsOf(input.value);
    panel.hidden = input.value.trim() === "" || !form.contains(document.activeElement);
    if (!index) {
      summary.textContent = "The search's files are missing from this copy of the site.";
      return;
    }
    // "What is the prior" asks for the prior.
    const telling = typed.filter((word) => lunr.stopWordFilter(new lunr.Token(word)));
    const words = telling.length > 0 ? telling : typed;
    const found = words.length > 0 ? find(index, words, typed.join(" ")) : [];
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map((each) => resultFor(each, words)));
    const count = `${found.length || "No"} section${found.length === 1 ? "" : "s"}`;
    const shown = found.length > MOST_RESULTS ? `The best ${MOST_RESULTS} of ${count}` : count;
    summary.textContent = `${shown} with “${input.value.trim()}”`;
    panel.scrollTop = 0;
  }

  /** @param {KeyboardEvent} event */
  function moveFocus(event) {
    const stops = [input, ...list.querySelectorAll("a")];
    const place = stops.findIndex((stop) => stop === document.activeElement);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      (stops[place + (event.key === "ArrowDown" ? 1 : -1)] || stops[place]).focus();
    } else if (event.key === "Escape") {
      input.value = "";
      input.focus();
      panel.hidden = true;
    }
  }

  input.addEventListener("input", showResults);
  input.addEventListener("focus", showResults);
  form.addEventListener("keydown", moveFocus);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await showResults();
    [...list.querySelectorAll("a")].slice(0, 1).forEach((best) => best.click());
  });
  document.addEventListener("click", (event) => {
    panel.hidden = panel.hidden || event.target !== input;
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== input && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      input.select();
      input.focus();
    }
  });
  (document.getElementById("top") || document.body).append(form);
  markArrival();
})();
