"""The check of the course's commands must be able to fail."""

import pytest
from conftest import TOP

PAGE = TOP / "tutorials/01-one-event/README.md"


@pytest.fixture
def commands(monkeypatch):
    monkeypatch.syspath_prepend(TOP / "tools")
    import lesson_commands

    return lesson_commands


def block(lines, note=""):
    return f"{note}```sh\n{lines}\n```\n\n"


def test_the_blocks_share_one_shell_and_each_keeps_what_it_printed(commands):
    transcript = commands.run_page(PAGE, block("word=disc") + block("echo $word"))
    assert list(transcript.printed.values()) == ["", "disc\n"]


@pytest.mark.parametrize(
    "lines",
    [
        "false\ntrue",
        "false | cat",
        "build/mrc-view --preset nonsense",
        "./run tutorials\nbuild/tutorials/nonsense build",
    ],
)
def test_a_command_that_fails_is_found(commands, lines):
    with pytest.raises(commands.CommandFailed, match="failed"):
        commands.run_page(PAGE, block("true") + block(lines))


def test_a_live_panel_is_run_and_needs_its_picture(commands):
    panel = "<!-- live: 660x600 -->\n![A disc]({})\n\nLive: `build/mrc-view --preset {}`\n"
    commands.run_page(PAGE, panel.format("README.md", "by-hand"))
    with pytest.raises(commands.CommandFailed, match="nonsense"):
        commands.run_page(PAGE, panel.format("README.md", "nonsense"))
    with pytest.raises(commands.CommandFailed, match="absent.png is missing"):
        commands.run_page(PAGE, panel.format("absent.png", "by-hand"))


def test_a_block_is_held_back_only_for_its_stated_reason(commands):
    lacking = commands.run_page(PAGE, block("false", "<!-- needs: no-such-* -->\n"))
    assert not lacking.has_all_data
    assert commands.run_page(PAGE, block("false", "<!-- not run: a test -->\n")).has_all_data
    with pytest.raises(commands.CommandFailed):
        commands.run_page(PAGE, block("false", "<!-- needs: README.* -->\n"))
