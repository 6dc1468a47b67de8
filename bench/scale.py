"""Measures how each feature's processor time and peak memory grow. bench/scale.sh runs it: LAUNCHER FOLDER FILTER."""

import itertools
import os
import pathlib
import subprocess
import sys
import time

import scale_texts as texts

LAUNCHER, WORK, FILTER = sys.argv[1], pathlib.Path(sys.argv[2]), sys.argv[3]
USUAL = 1000
MOST_GROWTH = 12

# Less than this is noise, so a smaller time counts as this one.
LEAST_SECONDS = 0.1
TICKS = os.sysconf("SC_CLK_TCK")


class Home:
    """A fresh home, and the ways to measure something in it. Each gives seconds of processor time and megabytes."""

    numbers = itertools.count()

    def __init__(self):
        self.folder = WORK / str(next(self.numbers))
        self.notes = self.folder / "notes"
        self.notes.mkdir(parents=True)

    def file(self, name, text, encoding="utf-8"):
        (self.folder / name).write_text(text, encoding)
        return str(self.folder / name)

    def with_notes(self, count):
        for i in range(count):
            self.file(f"notes/{i}.md", f"# Note {i % (count // 2)}\n{texts.note(4)}")
        self.run("search", "retry")
        return self

    def start(self, *args, stdin=subprocess.DEVNULL):
        environment = os.environ | {"SCRAWL_HOME": str(self.folder)}
        with open(self.folder / "errors", "w") as errors:
            return subprocess.Popen([LAUNCHER, *args], env=environment, stdin=stdin, stdout=subprocess.DEVNULL, stderr=errors)

    def run(self, *args, statuses=(0,), stdin=subprocess.DEVNULL):
        _, status, usage = os.wait4(self.start(*args, stdin=stdin).pid, 0)
        if os.waitstatus_to_exitcode(status) not in statuses:
            sys.exit(f"scrawl {' '.join(args[:5])} failed: {(self.folder / 'errors').read_text()}")
        return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024

    def edit(self, name, text, *commands):
        return self.run("edit", self.file(name, text), "--stdout", *options(commands))

    def in_window(self, *commands, opened=(), before=()):
        """Counts until the window is idle again, since a command may return while a panel still works."""
        window = self.start("--foreground")
        try:
            while not (self.folder / "data/run/pid").exists():
                time.sleep(0.1)
            for args in filter(None, [opened, options(before)]):
                self.run(*args)
            start = idle_after(window.pid)
            self.run(*options(commands))
            seconds = idle_after(window.pid) - start
            status = pathlib.Path(f"/proc/{window.pid}/status").read_text()
            return seconds, int(status.split("VmHWM:")[1].split()[0]) / 1024
        finally:
            window.kill()
            window.wait()

    def on_note(self, text, *commands, name="a.md"):
        return self.in_window(*commands, opened=[self.file("notes/" + name, text)])


def options(commands):
    return ["--command=" + command for command in commands]


def idle_after(pid):
    """Waits until a process rests, and returns the processor time that it has used."""
    last = -1
    while True:
        fields = pathlib.Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
        used = (int(fields[11]) + int(fields[12])) / TICKS
        if used - last < 0.04:
            return used
        last = used
        time.sleep(0.6)


def copied(home, text, kind="UTF8_STRING"):
    subprocess.run(["xclip", "-selection", "clipboard", "-t", kind], input=text.encode(), check=True, stdout=subprocess.DEVNULL)
    return home


def archive(home, count):
    exported = home.with_notes(count).run("export", "--all", "-o", str(home.folder / "all.zip"))
    imported = Home().run("import", "scrawl", str(home.folder / "all.zip"))
    return exported[0] + imported[0], max(exported[1], imported[1])


def erase(home, count):
    with open(home.with_notes(count).file("secret", "Zq8000004xLw4vTk9")) as secret:
        return home.run("forget", "--text", "-", "--yes", stdin=secret)


def line_times(home, count):
    note = home.file("notes/a.md", texts.note(count))
    for revision in range(3):
        home.run("write", note, home.file("next", texts.note(count).replace(f"0{revision} ", "changed ")))
    return home.run("history", note, "--lines")


def export(*args):
    return lambda home, n: home.run("export", home.file("a.md", texts.note(n)), *args)


ROWS = {
    **{
        f"Format {kind}": lambda home, n, kind=kind: home.edit("a." + kind, texts.FORMATTED[kind](n), "format")
        for kind in texts.FORMATTED
    },
    "Transform JSON to YAML": lambda home, n: home.edit("a.json", texts.FORMATTED["json"](n), 'transform {"name": "json_to_yaml"}'),
    "Answers of a long column": lambda home, n: home.edit("a.md", texts.column(n), "insert_answers"),
    "Renumber a list": lambda home, n: home.edit("a.md", texts.numbered(n), "renumber_list"),
    "Guess an encoding": lambda home, n: home.run("new", home.file("a.txt", "Příliš žluťoučký kůň\n" * 5 * n, "cp1250")),
    **{f"Formatted text as {kind}": export("--rendered", "--format", kind) for kind in ["html", "rtf", "slack"]},
    "Export with credentials masked": export("--redact", "--format", "html"),
    "Line times": line_times,
    "Notes: find secrets": lambda home, n: home.with_notes(n).run("doctor", "--secrets", statuses=[1]),
    "Notes: the day": lambda home, n: home.with_notes(n).run("history", "--day", "today"),
    "Notes: erase everywhere": erase,
    "Notes: archive, out and in": archive,
    "Notes: to-do view": lambda home, n: home.with_notes(n).in_window("show_todos"),
    "Notes: duplicates": lambda home, n: home.with_notes(n).in_window("show_duplicate_notes"),
    "Notes: code picker": lambda home, n: home.with_notes(n).in_window('pick_snippet {"query": "return"}'),
    "Window: open a rich note": lambda home, n: home.in_window('open_file {"file": "%s"}' % home.file("notes/a.md", texts.note(n))),
    "Window: fold all": lambda home, n: home.on_note(texts.java(n), 'fold_by_level {"level": 2}', name="a.java"),
    "Window: outline": lambda home, n: home.on_note(texts.java(n), "goto_symbol", name="a.java"),
    "Window: completion": lambda home, n: home.on_note(texts.java(n), 'insert {"characters": "it"}', "auto_complete", name="a.java"),
    "Window: spelling": lambda home, n: home.on_note(texts.note(n), 'toggle_setting {"setting": "spell_check"}', "prev_misspelling"),
    "Window: compare": lambda home, n: copied(home, texts.note(n).replace("70 ", "changed ")).on_note(texts.note(n), "compare_with_clipboard"),
    "Window: paste as Markdown": lambda home, n: copied(home, texts.page(n), "text/html").in_window("paste_as_markdown"),
    "Window: tidy tabs": lambda home, n: home.in_window('tidy_tabs {"days": 0}', before=["new_file", 'insert {"characters": "a"}'] * (n // 20)),
}


def main():
    print("| what | processor time | at ten times | peak memory | at ten times | |\n|---|--:|--:|--:|--:|---|")
    faults = 0
    for name, measure in ROWS.items():
        if FILTER in name:
            (seconds, memory), (more_seconds, more_memory) = (measure(Home(), n) for n in (USUAL, 10 * USUAL))
            grows = max(more_seconds / max(seconds, LEAST_SECONDS), more_memory / memory) > MOST_GROWTH
            faults += grows
            figures = f"{seconds:.1f} s | {more_seconds:.1f} s | {memory:.0f} MB | {more_memory:.0f} MB"
            print(f"| {name} | {figures} | {'**too steep**' if grows else 'ok'} |", flush=True)
    sys.exit(1 if faults else 0)


main()
