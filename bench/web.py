"""The size and speed of the viewer in a browser. Start it with './run bench-web [BROWSER]'."""

import gzip
import math
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from viewer_page import BUILD, DESK, PAGE, PHONE, Point, Viewer, start_browser, twin

# Moves the held pointer once a frame. Reading a pixel makes the browser finish its drawing.
DRAG = """
    const [[x, y], radius] = arguments;
    const stage = document.getElementById("stage");
    const times = [];
    return new Promise((resolve) => {
        function frame() {
            const start = performance.now();
            const angle = 0.09 * times.length;
            stage.dispatchEvent(new PointerEvent("pointermove", { pointerId: -5,
                clientX: x + radius * Math.cos(angle), clientY: y + radius * Math.sin(angle) }));
            const moved = performance.now() - start;
            let begun = 0;
            held.unshift(() => { begun = performance.now(); });
            held.push(() => {
                reader.drawImage(stage.firstChild, 0, 0, 1, 1, 0, 0, 1, 1);
                reader.getImageData(0, 0, 1, 1);
                times.push(moved + performance.now() - begun);
            });
            held.splice(0).forEach((callback) => callback(performance.now()));
            times.length < 300 ? realFrame(frame) : resolve(times);
        }
        const reader = document.createElement("canvas").getContext("2d");
        const held = [];
        const realFrame = requestAnimationFrame.bind(window);
        window.requestAnimationFrame = (callback) => held.push(callback);
        realFrame(frame);
    });"""

# The longest wait between two frames is the longest that the page did not answer.
WATCH = """
    window.watched = { start: performance.now(), last: performance.now(), longest: 0, end: 0 };
    (function frame() {
        const now = performance.now();
        watched.longest = Math.max(watched.longest, now - watched.last);
        watched.last = now;
        watched.end = document.getElementById("readouts").ariaBusy === "true" ? now : watched.end;
        requestAnimationFrame(frame);
    })();"""


def thread_ms(viewer: Viewer) -> float:
    """The processor time of the page's tasks, which other work on the machine hardly changes."""
    if viewer.browser.name != "chrome":
        return math.nan
    metrics = viewer.browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
    return 1000 * float(next(each["value"] for each in metrics if each["name"] == "TaskDuration"))


def first_picture(viewer: Viewer, link: str) -> float:
    viewer.open(link)
    return float(viewer.run("return performance.getEntriesByName('first picture')[0].startTime"))


def time_drag(viewer: Viewer, name: str, start: Point, centre: Point) -> None:
    viewer.hold(start)
    before = thread_ms(viewer)
    times = sorted(viewer.run(DRAG, centre, 45))
    used = (thread_ms(viewer) - before) / len(times)
    viewer.let_go()
    median, slow = statistics.median(times), times[len(times) * 95 // 100]
    cpu = "" if math.isnan(used) else f", {used:.1f} ms CPU"
    print(f"{name:<38} {median:6.1f} ms a frame (median), {slow:.1f} ms (95%){cpu}")


def report_work(viewer: Viewer, name: str) -> None:
    viewer.text()
    watched = viewer.run("return watched")
    seconds = (watched["end"] - watched["start"]) / 1000
    print(f"{name:<38} {seconds:6.1f} s, with at most {watched['longest']:.0f} ms between frames")


def time_drags(viewer: Viewer) -> None:
    for name, link, size, density in [
        ("1440x900", "", DESK, 1),
        ("all panels", "panels=all", DESK, 1),
        ("1440x900 at density 2", "", DESK, 2),
        ("390x760 at density 3", "", PHONE, 3),
    ]:
        places = twin(link, size=size)
        viewer.open(link, size, density)
        time_drag(viewer, f"dragging I, {name}", places["I"], places["O"])
    viewer.open()
    corner = twin("")["collision"]
    time_drag(viewer, "turning the collision, 1440x900", corner, corner)


def time_work(viewer: Viewer, scratch: Path) -> None:
    for preset in ["smuon-40", "tau", "smuon-search"]:
        viewer.open("preset=by-hand")
        viewer.run(f"{WATCH} location.hash = 'preset={preset}'")
        viewer.wait_for(lambda: "by hand" not in viewer.text())
        report_work(viewer, f"the preset {preset}")
    for path in [scratch / "events.lhe", scratch / "events.lhe.gz"]:
        command = [str(BUILD / "mrc"), "simulate", "smuon", "-n", "2e5", "-o", str(path)]
        subprocess.run(command, check=True, capture_output=True)
        viewer.open("preset=by-hand")
        viewer.run(WATCH)
        assert "of 200000" in viewer.choose(path)
        report_work(viewer, f"200,000 {path.name}, {path.stat().st_size / 1e6:.0f} MB")


def main(name: str) -> None:
    files = [path.read_bytes() for path in [PAGE, PAGE.with_name("embed.js")]]
    packed = sum(len(gzip.compress(file)) for file in files)
    print(f"{'all files':<38} {sum(map(len, files)) / 1e3:6.0f} kB, {packed / 1e3:.0f} kB gzipped")
    with tempfile.TemporaryDirectory() as scratch, start_browser(name, Path(scratch)) as browser:
        print(name, browser.capabilities["browserVersion"])
        viewer = Viewer(browser)
        if name == "chromium":
            browser.execute_cdp_cmd("Performance.enable", {"timeDomain": "threadTicks"})
        cold, *later = (first_picture(viewer, "") for _ in range(6))
        print(f"{'first picture':<38} {cold:6.0f} ms, and then {statistics.median(later):.0f} ms")
        if name == "chromium":
            print(f"{'until at rest':<38} {thread_ms(viewer):6.0f} ms CPU")
        time_drags(viewer)
        time_work(viewer, Path(scratch))


if __name__ == "__main__":
    main(sys.argv[1])
