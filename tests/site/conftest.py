import shutil
from collections.abc import Iterator

import pytest
from selenium.webdriver import Chrome, ChromeOptions, ChromeService


@pytest.fixture(scope="session")
def chromium() -> Iterator[Chrome]:
    options = ChromeOptions()
    for flag in ["headless=new", "no-sandbox", "disable-component-update", "window-size=1280,900"]:
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with Chrome(options, ChromeService(shutil.which("chromedriver") or "chromedriver")) as started:
        yield started


@pytest.fixture
def browser(chromium: Chrome) -> Iterator[Chrome]:
    """A script's error or a missing file fails the test."""
    yield chromium
    assert chromium.execute("getLog", {"type": "browser"})["value"] == []
