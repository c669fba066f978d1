"""Drives the built page in a real browser, from disk. The benchmark uses this too."""

import json
import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from selenium import webdriver
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.actions.pointer_input import PointerInput
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.support.wait import WebDriverWait

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
WEB_BUILD = ROOT / os.environ.get("MRC_WEB_BUILD", "build")
PAGE = WEB_BUILD / "web/index.html"
DESK = (1440, 900)
PHONE = (390, 760)

Point = tuple[float, float]
Result = TypeVar("Result")


def start_browser(name: str, downloads: Path) -> WebDriver:
    if name == "firefox":
        firefox = webdriver.FirefoxOptions()
        firefox.enable_bidi = True
        firefox.add_argument("-headless")
        firefox.binary_location = shutil.which("firefox-esr") or shutil.which("firefox") or ""
        firefox.set_preference("browser.download.folderList", 2)
        firefox.set_preference("browser.download.dir", str(downloads))
        firefox.set_preference("browser.download.viewableInternally.enabledTypes", "")
        firefox.set_preference("dom.w3c_touch_events.enabled", 1)
        gecko = webdriver.FirefoxService(str(BUILD / "geckodriver/bin/geckodriver"))
        return webdriver.Firefox(firefox, gecko)
    chromium = webdriver.ChromeOptions()
    chromium.enable_bidi = True
    # As root, which CI is, Chromium starts only without its sandbox.
    for flag in ["headless=new", "no-sandbox", "disable-component-update", "window-size=1500,1100"]:
        chromium.add_argument(f"--{flag}")
    preferences = {
        "download.default_directory": str(downloads),
        "profile.default_content_setting_values.automatic_downloads": 1,
    }
    chromium.add_experimental_option("prefs", preferences)
    service = webdriver.ChromeService(shutil.which("chromedriver") or "chromedriver")
    return webdriver.Chrome(chromium, service)


def twin(link: str, *steps: str, size: tuple[int, int] = DESK) -> dict[str, Any]:
    """What the native viewer makes of the same link and steps; see twin.c."""
    command = [str(BUILD / "tests/web/twin"), *map(str, size), link, *steps]
    places, text = subprocess.check_output(command, encoding="utf-8").split("\n", 1)
    return {**json.loads(places), "text": text.strip()}


class Viewer:
    def __init__(self, browser: WebDriver) -> None:
        self.browser = browser

    def resize(self, size: tuple[int, int], density: float = 1) -> None:
        context: Any = self.browser.browsing_context
        context.set_viewport(
            context=self.browser.current_window_handle,
            viewport={"width": size[0], "height": size[1]},
            device_pixel_ratio=density,
        )

    def open(self, link: str = "", size: tuple[int, int] = DESK, density: float = 1) -> str:
        self.browser.get("about:blank")
        self.resize(size, density)
        self.browser.get(f"{PAGE.as_uri()}#{link}")
        return self.text()

    def run(self, script: str, *arguments: object) -> Any:
        return self.browser.execute_script(script, *arguments)

    def wait_for(self, outcome: Callable[[], Result]) -> Result:
        return WebDriverWait(self.browser, 120, poll_frequency=0.05).until(lambda _: outcome())

    def text(self) -> str:
        """What a screen reader finds, once the viewer has come to rest."""
        script = """
            const [readouts, notice] = document.querySelectorAll("#readouts, #notice");
            return notice && (notice.textContent ||
                readouts.getAttribute("aria-busy") === "false" && readouts.textContent);"""
        text = str(self.wait_for(lambda: self.run(script))).strip()
        assert "has stopped" not in text, text
        return text

    def link(self) -> str:
        self.text()
        return str(self.run("return location.hash.slice(1)"))

    def drag(self, *path: Point, kind: str = "mouse") -> None:
        device = PointerInput(kind, kind)  # type: ignore[no-untyped-call]
        actions = ActionBuilder(self.browser, device, duration=0)
        pointer: Any = actions.pointer_action
        pointer.move_to_location(*map(round, path[0])).pointer_down()
        for point in path[1:]:
            pointer.move_to_location(*map(round, point))
        pointer.pointer_up()
        actions.perform()

    def hold(self, point: Point) -> None:
        actions = ActionBuilder(self.browser, duration=0)
        pointer: Any = actions.pointer_action
        pointer.move_to_location(*map(round, point)).pointer_down()
        actions.perform()
        self.browser.execute_async_script("setTimeout(arguments[0], 200)")

    def let_go(self) -> None:
        ActionBuilder(self.browser).clear_actions()

    def press(self, points: list[Point], kind: str = "mouse") -> None:
        for point in points:
            self.drag(point, kind=kind)

    def type(self, keys: str) -> None:
        webdriver.ActionChains(self.browser).send_keys(keys).perform()

    def choose(self, path: Path) -> str:
        before = self.text()
        self.browser.find_element(By.ID, "chooser").send_keys(str(path))
        self.wait_for(lambda: self.text() != before)
        return self.text()
