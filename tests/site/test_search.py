"""The site's search, in Chromium, from files on disk. './run test site' starts this."""

import json
import re

import pytest
from selenium.webdriver import Chrome, Keys
from selenium.webdriver.common.by import By
from site_browser import SITE, open_page, wait_for


def search(browser: Chrome, words: str) -> list[str]:
    box = browser.find_element(By.CSS_SELECTOR, "#site-search input")
    # Each key would start a search.
    browser.execute_script("arguments[0].value = arguments[1]", box, words[:-1])
    box.send_keys(words[-1])
    summary = browser.find_element(By.CSS_SELECTOR, "#site-search p")
    wait_for(browser, lambda: f"“{words}”" in summary.text)
    script = "return [...document.querySelectorAll('#site-search a')].map(a => a.innerText)"
    return [text.lower() for text in browser.execute_script(script)]


def test_words_of_the_running_text_are_found(browser: Chrome) -> None:
    open_page(browser, "index.html")
    for word in ["prior", "ring", "pile", "luminosity", "mrckin", "beamstrahlung", "φ"]:
        results = search(browser, word)
        assert results and word in results[0], word
    assert "ring bound" in search(browser, "What is the ring bound?")[0].split("\n")[1]
    assert "beamstrahlung" in search(browser, "beamstr")[0]
    assert "\nmrc_masses_from_event()" in search(browser, "mrc_masses_from_event")[0]
    assert "\nmrc fit-w" in search(browser, "mrc fit-w")[0]
    assert search(browser, "m_RC^min") == search(browser, "m_rc_min") != []
    assert search(browser, "beamstrahlung micromamba") == []


def test_a_result_leads_to_its_section_with_the_word_marked(browser: Chrome) -> None:
    open_page(browser, "group__masses.html")
    browser.find_element(By.TAG_NAME, "body").send_keys("/")
    browser.switch_to.active_element.send_keys("beamstrahlung", Keys.ENTER)
    wait_for(browser, lambda: browser.find_elements(By.CSS_SELECTOR, ".contents mark"))
    assert "docs_simulation.html" in browser.current_url
    height = "return document.querySelector('mark').getBoundingClientRect().top / innerHeight"
    wait_for(browser, lambda: 0 < browser.execute_script(height) < 1)


@pytest.mark.parametrize("words", ["<img src=x>", "+*: ^~", "constructor __proto__ qqq"])
def test_odd_words_stay_text(browser: Chrome, words: str) -> None:
    open_page(browser, "index.html")
    assert search(browser, words) == []
    assert not browser.find_elements(By.CSS_SELECTOR, "#site-search img")


def sections() -> list[dict[str, str]]:
    script = (SITE / "sections.js").read_text()
    return list(json.loads(script[script.index("[") : script.rindex(";")]))


def test_every_page_is_searched_and_every_result_has_a_place() -> None:
    pages = {name: (SITE / name).read_text() for name in {each["file"] for each in sections()}}
    for start in ["docs", "tutorials", "group__"]:
        assert {path.name for path in SITE.glob(f"{start}*.html")} <= pages.keys()
    for each in sections():
        assert each["page"] and (
            not each["anchor"] or f'id="{each["anchor"]}"' in pages[each["file"]]
        )


def test_no_page_loads_from_the_network() -> None:
    for path in SITE.glob("*.html"):
        assert not re.search(r'(src|<link href)="(https?:)?//', path.read_text()), path.name


def test_no_page_shows_unconverted_markup() -> None:
    markup = (
        r"@ref|@subpage|htmlonly|ilinebr|\{#\w+\}|</?(details|summary|td)|\]\(\S+\.md|Live: "
        r"| \*\*\w[^*]{0,200}\S\*\*[ :.,]| \\\| "
    )
    shown = [(s["file"], re.search(markup, f"{s['heading']} {s['text']}")) for s in sections()]
    assert [(file, found[0]) for file, found in shown if found] == []
