"""Opens the built site from disk, as a reader without a network would."""

from collections.abc import Callable
from pathlib import Path

from selenium.webdriver import Chrome
from selenium.webdriver.support.wait import WebDriverWait

SITE = Path(__file__).resolve().parents[2] / "build/docs/html"


def open_page(browser: Chrome, name: str) -> None:
    browser.get((SITE / name).as_uri())


def wait_for(browser: Chrome, has_happened: Callable[[], object]) -> None:
    WebDriverWait(browser, 120, poll_frequency=0.05).until(lambda _: has_happened())
