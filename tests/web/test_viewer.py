"""The viewer in a real browser. './run test web' and './run test firefox' start this."""

import base64
import csv
import gzip
import html
import math
import os
import re
import struct
import subprocess
from collections.abc import Iterator
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import Any
from urllib.parse import quote
from xml.etree import ElementTree

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin
from selenium.webdriver.common.by import By
from viewer_page import BUILD, DESK, PAGE, PHONE, ROOT, WEB_BUILD, Viewer, start_browser, twin

BY_HAND = "preset=by-hand"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="session")
def downloads(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("downloads")


@pytest.fixture(scope="session")
def viewer(downloads: Path) -> Iterator[Viewer]:
    with start_browser(os.environ.get("MRC_BROWSER", "chromium"), downloads) as browser:
        yield Viewer(browser)


@pytest.fixture(scope="session")
def smuons(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Larger than the part of a file that the page keeps in memory."""
    path = tmp_path_factory.mktemp("events") / "smuons.lhe"
    subprocess.run([BUILD / "mrc", "simulate", "smuon", "-n", "24000", "-o", path], check=True)
    assert path.stat().st_size > 17 << 20
    return path


def number(name: str, text: str) -> float:
    found = re.search(rf"{re.escape(name)} = ([\d.]+)", text)
    assert found, text
    return float(found[1])


def picture(viewer: Viewer) -> str:
    viewer.text()
    return str(viewer.run("return document.querySelector('canvas').toDataURL()"))


def type_with_control(viewer: Viewer, key: str) -> None:
    keys = ActionChains(viewer.browser)
    keys.key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()


def drop(viewer: Viewer, name: str, content: bytes) -> str:
    before = viewer.text()
    script = """
        const bytes = Uint8Array.from(atob(arguments[1]), (each) => each.charCodeAt(0));
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([bytes], arguments[0]));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));"""
    viewer.run(script, name, base64.b64encode(content).decode())
    viewer.wait_for(lambda: viewer.text() != before)
    return viewer.text()


def save(viewer: Viewer, downloads: Path, link: str, item: str) -> Path:
    before = set(downloads.iterdir())
    viewer.press(twin(link, "Save", item)["presses"])
    name = re.search(r"Saved as \S+(\.\w+),", viewer.text())
    assert name
    return viewer.wait_for(
        lambda: [p for p in set(downloads.glob(f"*{name[1]}")) - before if p.stat().st_size > 0]
    )[0]


def test_the_reference_events_are_within_their_tolerances(viewer: Viewer) -> None:
    with (ROOT / "tests/geometry/kinematics.csv").open() as table:
        rows = list(csv.DictReader(table))
    inputs = [f"{p}_{part}" for p in ["a", "b", "miss"] for part in ["e", "px", "py", "pz"]]
    events = [[row[name] for name in [*inputs, "m_invisible"]] for row in rows]
    # As text, since WebDriver carries no NaN.
    script = """
        const bytes = Uint8Array.from(atob(arguments[0]), (each) => each.charCodeAt(0));
        return WebAssembly.instantiate(bytes).then(({ instance: { exports: c } }) => {
            const numbers = new Float64Array(c.memory.buffer, c.place_of_numbers(), 13);
            return arguments[1].map((event) => {
                numbers.set(event.map((text) => Number(text.replace("inf", "Infinity"))));
                c.work_out_masses();
                return [...numbers.slice(0, 8)].map(String);
            });
        });"""
    wasm = base64.b64encode((WEB_BUILD / "wasm/tests/web/reference.wasm").read_bytes()).decode()
    viewer.browser.get("about:blank")
    results = viewer.run(script, wasm, events)
    assert len(results) == 164
    for row, masses in zip(rows, results, strict=True):
        names = ["rc_min", "rc_max", "lsp_max", "ring_max"] * 2
        wanted = [float(row[f"want_{name}"] or math.nan) for name in names]
        within = pytest.approx(wanted, rel=0, abs=float(row["tolerance"]), nan_ok=True)
        assert list(map(float, masses)) == within, row["kind"]


@pytest.mark.parametrize(("kind", "size", "density"), [("mouse", DESK, 1), ("touch", PHONE, 3)])
def test_a_drag_to_a_shows_the_least_mass(
    viewer: Viewer, kind: str, size: tuple[int, int], density: float
) -> None:
    before = viewer.open(BY_HAND, size, density)
    least = number("m_RC^min", before)
    assert number("m_RC", before) > least + 10
    places = twin(BY_HAND, size=size)
    viewer.drag(places["I"], places["O"], places["A"], kind=kind)
    assert number("m_RC", viewer.text()) == least
    assert "phi=180" in viewer.link()
    pixels = viewer.run("const c = document.querySelector('canvas'); return [c.width, c.height]")
    assert pixels == [density * size[0], density * size[1]]


def test_what_is_repainted_in_parts_is_the_whole_picture(viewer: Viewer) -> None:
    link = f"{BY_HAND}&panels=all&bare"
    viewer.open(link)
    first = picture(viewer)
    viewer.type(".....a")
    moved = picture(viewer)
    viewer.open(viewer.link())
    assert first != moved == picture(viewer)


def test_two_fingers_zoom(viewer: Viewer) -> None:
    link = f"{BY_HAND}&panel=collision&bare"
    viewer.open(link, PHONE)
    before = picture(viewer)
    actions = ActionBuilder(viewer.browser)
    for name, start, end in [("thumb", 170, 100), ("finger", 220, 290)]:
        finger: Any = actions.add_pointer_input("touch", name)
        finger.create_pointer_move(0, start, 300)
        finger.create_pointer_down(button=0)
        finger.create_pointer_move(0, end, 300)
        finger.create_pointer_up(0)
    actions.perform()
    assert picture(viewer) != before
    assert viewer.run("return visualViewport.scale") == 1


def test_the_wheel_zooms(viewer: Viewer) -> None:
    viewer.open(f"{BY_HAND}&panel=space&bare")
    before = picture(viewer)
    stage = ScrollOrigin.from_element(viewer.browser.find_element(By.ID, "stage"))
    ActionChains(viewer.browser).scroll_from_origin(stage, 0, -300).perform()
    viewer.wait_for(lambda: picture(viewer) != before)


def test_every_preset_reads_as_it_does_natively(viewer: Viewer) -> None:
    source = (ROOT / "viewer/data/presets.c").read_text(encoding="utf-8")
    presets = re.findall(r'^    \{"([a-z0-9-]+)", "', source, re.MULTILINE)
    assert len(presets) >= 17
    viewer.open()
    for link in [f"preset={name}" for name in presets] + ["step=3", "throw=100:30&seed=5"]:
        viewer.browser.execute_async_script(
            "addEventListener('hashchange', () => arguments[1]()); location.hash = arguments[0]",
            link,
        )
        assert viewer.text() == twin(link)["text"], link


def test_keys_step_and_solve_a_challenge(viewer: Viewer) -> None:
    viewer.open(BY_HAND)
    viewer.type("s" + Keys.RIGHT + Keys.RIGHT)
    assert "step=3" in viewer.link()
    viewer.open("challenge=1")
    viewer.type("a" + Keys.ENTER)
    assert viewer.text() == twin("challenge=1", "keys:a\n")["text"]
    assert viewer.text() != twin("challenge=1", "keys:a")["text"]


def test_a_tapped_field_takes_an_on_screen_keyboard_and_the_link_holds_it(viewer: Viewer) -> None:
    link, field = f"{BY_HAND}&tab=event", "The momentum across the beams, sideways"
    viewer.open(link, PHONE)
    viewer.press(twin(link, field, size=PHONE)["presses"], kind="touch")
    assert viewer.browser.switch_to.active_element.tag_name == "input"
    # Such a keyboard changes the text, and names no key.
    script = """
        for (const change of [(text) => text + "\u221279", (text) => text.slice(0, -2) + "21.5"]) {
            document.activeElement.value = change(document.activeElement.value);
            document.activeElement.dispatchEvent(new InputEvent("input"));
        }"""
    viewer.run(script)
    viewer.type(Keys.ENTER)
    assert viewer.browser.switch_to.active_element.tag_name != "input"
    edited, copied = viewer.text(), viewer.link()
    assert edited == twin(link, field, "keys:-21.5\n", size=PHONE)["text"]
    assert "va=21.5,-21.5,0,0" in copied
    type_with_control(viewer, "z")
    assert "-21.5" not in viewer.link()
    assert viewer.open(copied, PHONE) == edited


def test_a_keyboard_that_shrinks_the_page_leaves_the_field_in_sight(viewer: Viewer) -> None:
    link = f"{BY_HAND}&tab=event"
    viewer.open(link, PHONE)
    presses = twin(link, "The energy of the collision", size=PHONE)["presses"]
    viewer.press(presses, kind="touch")
    viewer.resize((PHONE[0], 300))
    place = "return ((box) => [box.top, box.height])(stage.getBoundingClientRect())"
    viewer.wait_for(lambda: viewer.run(place)[0] < 0)
    top, height = viewer.run(place)
    assert height == PHONE[1] and 0 < top + presses[-1][1] < 280
    viewer.type("250" + Keys.ENTER)
    assert "total=250" in viewer.link()
    assert viewer.run(place) == [0, 300]


def test_a_typed_cut_counts_as_it_does_natively(viewer: Viewer) -> None:
    link, steps = "tab=cuts", ["type one", "keys:m_vv < 80\n"]
    viewer.open(link)
    viewer.press(twin(link, steps[0])["presses"])
    viewer.type("m_vv < 800" + Keys.BACKSPACE + Keys.ENTER)
    assert viewer.text() == twin(link, *steps)["text"] != twin(link)["text"]
    assert f"cut={quote('m_vv < 80')}" in viewer.link()


def test_a_button_copies_the_link(viewer: Viewer) -> None:
    viewer.open(f"{BY_HAND}&phi=77&r=31")
    viewer.press(twin(BY_HAND, "Save", "Copy a link")["presses"])
    viewer.wait_for(lambda: "copied" in viewer.text())
    viewer.run("document.body.appendChild(document.createElement('textarea')).focus()")
    type_with_control(viewer, "v")
    assert viewer.run("return document.activeElement.value") == (
        f"{PAGE.as_uri()}#{BY_HAND}&phi=77&r=31"
    )


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ("preset=<img src=x>", "not '<img src=x>'"),
        ("phi=%zz", "hexadecimal"),
        ("export=x.png", "'export' is not a setting"),
        ("cut=%25s%ff", "%s"),
    ],
)
def test_a_bad_link_gives_a_message(viewer: Viewer, link: str, words: str) -> None:
    text = viewer.open(link)
    assert words in text and "W pairs" in text
    assert not viewer.browser.find_elements(By.TAG_NAME, "img")


def test_a_large_file_loads_to_its_end(viewer: Viewer, smuons: Path) -> None:
    viewer.open(BY_HAND)
    assert "of 24000" in viewer.choose(smuons)
    viewer.type(Keys.END)
    assert viewer.text() == twin(BY_HAND, f"file:{smuons}", "keys:24000\n")["text"]


def test_joined_gzip_loads_and_a_bad_file_keeps_it(viewer: Viewer) -> None:
    events = (ROOT / "tests/cases/run-240.lhe").read_bytes()
    count = events.count(b"<event")
    viewer.open()
    good = drop(viewer, "<b>é.lhe.gz", gzip.compress(events) * 2)
    assert good.startswith("<b>é.lhe.gz") and f"of {2 * count}" in good
    for name, content, words in [
        ("notes.txt", b"no events here\n", "notes.txt:"),
        ("<b>é.lhe.gz", gzip.compress(events)[:60], "the gzip stream is cut off"),
        ("tree.root", b"root\0\0\0\0", "this is a ROOT file"),
    ]:
        text = drop(viewer, name, content)
        assert words in text and text.splitlines()[:3] == good.splitlines()[:3]
    table = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s\n30,30,0,0,40,0,40,0,240\n"
    assert drop(viewer, "wide.csv", table.encode("utf-16")).startswith("wide.csv: event 1 of 1")


def test_a_background_of_the_same_name_is_stacked(viewer: Viewer, tmp_path: Path) -> None:
    paths = [tmp_path / process / "events.lhe.gz" for process in ["smuon", "ww"]]
    for path in paths:
        path.parent.mkdir()
        command = [BUILD / "mrc", "simulate", path.parent.name, "-n", "300", "-o", path]
        subprocess.run(list(map(str, command)), check=True)
    steps = [f"file:{paths[0]}", "Add a background", f"background:{paths[1]}"]
    native = twin("tab=cuts", *steps)
    viewer.open("tab=cuts")
    viewer.choose(paths[0])
    # WebDriver cannot work the system's dialog, and gives the input its file instead.
    viewer.run("chooser.onclick = (event) => { window.wasAsked = true; event.preventDefault(); }")
    viewer.press(native["presses"])
    assert viewer.run("return window.wasAsked")
    assert viewer.choose(paths[1]) == native["text"]
    assert number("b", native["text"]) > 0


def test_pictures_and_the_event_are_saved(viewer: Viewer, downloads: Path) -> None:
    link = f"{BY_HAND}&panel=disc"
    shown = viewer.open(link)
    png = save(viewer, downloads, link, "PNG").read_bytes()
    assert png.startswith(b"\x89PNG") and len(png) > 50_000
    assert struct.unpack(">II", png[16:24]) == (960, 880)
    svg = ElementTree.parse(save(viewer, downloads, link, "SVG"))
    assert {"O", "A", "B", "C", "I"} <= {text.text for text in svg.iter(f"{SVG}text")}
    assert len(list(svg.iter(f"{SVG}path"))) > 50
    loaded = viewer.choose(save(viewer, downloads, link, "This event"))
    assert ".csv" in loaded and loaded.splitlines()[2] == shown.splitlines()[2]


def test_a_static_host_is_asked_for_the_page_alone(viewer: Viewer) -> None:
    asked: list[str] = []

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, code: int | str = "", size: int | str = "") -> None:
            asked.append(self.path)

    handler = partial(Handler, directory=str(PAGE.parent))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        viewer.browser.get(f"http://127.0.0.1:{server.server_port}/#{BY_HAND}")
        assert viewer.text() == twin(BY_HAND)["text"]
        server.shutdown()
    assert asked == ["/"]
    assert viewer.run("return performance.getEntriesByType('resource')") == []
    assert viewer.run("return [...document.fonts].map((f) => f.status)") == ["loaded"] * 6


def test_one_line_embeds_a_panel(viewer: Viewer, tmp_path: Path) -> None:
    link, size = f"{BY_HAND}&panel=disc", (500, 400)
    script = html.escape((PAGE.parent / "embed.js").as_uri())
    lesson = tmp_path / "lesson.html"
    lesson.write_text(
        f'<!DOCTYPE html><body style="margin: 0">'
        f'<script src="{script}" data-view="{html.escape(link)}" data-size="500x400"></script>'
        f'<a class="mrc-live" href="{PAGE.as_uri()}#preset=parallel">Parallel</a>'
    )
    viewer.resize(DESK)
    viewer.browser.get(lesson.as_uri())
    first, second = viewer.browser.find_elements(By.TAG_NAME, "iframe")
    viewer.browser.switch_to.frame(second)
    assert viewer.text().startswith("Parallel visibles")
    viewer.browser.switch_to.default_content()
    viewer.browser.switch_to.frame(first)
    viewer.text()
    places = twin(f"{link}&bare", size=size)
    # The first finger is for the page around the panel, and the next for the panel.
    untouched = viewer.text()
    viewer.press([places["A"]], kind="touch")
    assert viewer.text() == untouched
    viewer.drag(places["I"], places["A"], kind="touch")
    assert number("m_RC", viewer.text()) == number("m_RC^min", viewer.text())
    viewer.browser.switch_to.default_content()
