"""The lessons' live panels, in Chromium. './run test site' starts this."""

import re
from html import unescape

from selenium.webdriver import Chrome
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from site_browser import SITE, open_page, wait_for

LESSON = "tutorials_01_one_event.html"


def readouts(browser: Chrome) -> str:
    return str(
        browser.execute_script("return document.querySelector('#readouts')?.textContent ?? ''")
    )


def first_panel(browser: Chrome) -> WebElement:
    open_page(browser, LESSON)
    return browser.find_element(By.CSS_SELECTOR, ".live[data-view='preset=by-hand']")


def test_a_panel_wakes_in_sight_and_answers_a_key(browser: Chrome) -> None:
    panel = first_panel(browser)
    assert not panel.find_elements(By.TAG_NAME, "iframe")
    # The formulas above may push it away as they are set.
    wakes = "arguments[0].scrollIntoView(); return arguments[0].classList.contains('awake')"
    wait_for(browser, lambda: browser.execute_script(wakes, panel))
    frame = panel.find_element(By.TAG_NAME, "iframe")
    assert frame.size == panel.find_element(By.TAG_NAME, "img").size
    link = panel.find_element(By.TAG_NAME, "a").get_attribute("href")
    assert frame.get_attribute("src") == f"{link}&bare"

    browser.switch_to.frame(frame)
    wait_for(browser, lambda: readouts(browser))
    assert "m_RC = 55.60" not in readouts(browser)
    browser.find_element(By.ID, "stage").send_keys("a")
    wait_for(browser, lambda: "m_RC = 55.60" in readouts(browser))


def test_without_webassembly_the_picture_stays(browser: Chrome) -> None:
    script = browser.execute_cdp_cmd(
        "Page.addScriptToEvaluateOnNewDocument", {"source": "delete window.WebAssembly"}
    )
    try:
        panel = first_panel(browser)
    finally:
        browser.execute_cdp_cmd("Page.removeScriptToEvaluateOnNewDocument", script)
    picture = panel.find_element(By.TAG_NAME, "img")
    assert picture.is_displayed() and picture.get_property("naturalWidth")
    assert panel.text == "On the command line: build/mrc-view --preset by-hand"


def test_the_viewer_takes_the_link_of_every_panel(browser: Chrome) -> None:
    def complains_of(link: str) -> bool:
        browser.get("about:blank")
        browser.get(f"{(SITE / 'viewer/index.html').as_uri()}#{link}&bare")
        wait_for(browser, lambda: readouts(browser))
        return "link: " in readouts(browser)

    pages = "".join(path.read_text() for path in SITE.glob("*.html"))
    links = {unescape(link) for link in re.findall(r'data-view="([^"]*)"', pages)}
    assert len(links) > 11
    assert [link for link in sorted(links) if complains_of(link)] == []
    assert complains_of("preset=by-hand&colour=red")
