"""The checks behind export-consumers.sh. Prints a Markdown table; exits with 1 if any check fails."""

import html
import json
import os
import re
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as xml
import zlib
from pathlib import Path

SOURCE = (
    "def greet(name):  # says hello\n"
    '\tif name  ==   "<b>&amp;</b>":\n'
    "\n"
    '\t\treturn "{braces} \\\\ é 日本語 😀 שלום"\n'
    "    \n"
    "x = 1\n"
)
SPACED = SOURCE.expandtabs(4)

# From the schemes' own files: github-light and one-dark-pro.
LIGHT = {"def": "#d73a49", "greet": "#6f42c1", "says": "#6a737d", "日本語": "#032f62"}
DARK = {"def": "#c678dd", "greet": "#61afef", "says": "#7f848e", "日本語": "#98c379"}

READ_BACK = """
const root = document.querySelector('p, svg'), colors = {};
for (const word of %s) {
  const nodes = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (nodes.nextNode() && !nodes.currentNode.data.includes(word));
  const style = getComputedStyle(nodes.currentNode.parentElement);
  colors[word] = '#' + (root.tagName == 'svg' ? style.fill : style.color)
      .match(/\\d+/g).map(n => (+n).toString(16).padStart(2, '0')).join('');
}
getSelection().selectAllChildren(root);
const rows = [...root.querySelectorAll('text')];
document.title = JSON.stringify({colors, text: root.innerText, selected: getSelection().toString(),
    rows: rows.map(row => row.textContent), shown: rows.map(row => row.getNumberOfChars())});
"""

work = Path(sys.argv[1])
results = []


def run(*command):
    return subprocess.run(command, cwd=work, check=True, capture_output=True, timeout=300).stdout


def export(*flags, source="demo.py"):
    return run(os.environ["SCRAWL"], "export", source, *flags)


def check(consumer, what, found, expected):
    results.append((consumer, what, found == expected))
    if found != expected:
        print(f"{consumer}, {what}:\n  found    {found!r}\n  expected {expected!r}", file=sys.stderr)


def lines(text):
    return text.replace("\u00a0", " ").rstrip("\n").split("\n")


def chromium(*arguments):
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync" + (" --no-sandbox" if os.geteuid() == 0 else "")
    return run("chromium", *flags.split(), "--user-data-dir=" + tempfile.mkdtemp(), *arguments)


def browse(name, markup):
    page = work / f"{name}.probe.html"
    page.write_text(f'<meta charset="utf-8">{markup}<script>{READ_BACK % json.dumps(list(LIGHT))}</script>')
    dom = chromium("--dump-dom", page.as_uri()).decode()
    return json.loads(html.unescape(re.search(r"<title>(.*?)</title>", dom, re.S)[1]))


def stripped(markup):
    return re.sub(r'<style.*?</style>| class="[^"]*"', "", markup, flags=re.S)


def check_chromium():
    page = export("--format", "html", "--line-numbers").decode()
    for name, markup in ("page", page), ("page without style sheets", stripped(page)):
        seen = browse(name.replace(" ", "-"), markup)
        check("Chromium", f"{name}: selection is the code, without numbers", lines(seen["selected"]), lines(SPACED))
        check("Chromium", f"{name}: colours", seen["colors"], LIGHT)
    mail = stripped(export("--format", "mail").decode())
    seen = browse("mail", "<style>*{white-space:normal!important}</style>" + mail)
    check("Chromium", "mail with white space collapsed: text", lines(seen["text"]), lines(SPACED))
    check("Chromium", "mail: colours", seen["colors"], LIGHT)
    svg = export("--format", "svg", "--title", "").decode()
    rows = [line.rstrip() for line in lines(SPACED)]
    for name, markup in ("SVG", svg), ("SVG without style sheets", stripped(svg)):
        seen = browse(name.replace(" ", "-"), markup)
        check("Chromium", f"{name}: text", seen["rows"], rows)
        check("Chromium", f"{name}: no space collapses", seen["shown"], [len(r.encode("utf-16-le")) // 2 for r in rows])
        check("Chromium", f"{name}: colours", seen["colors"], DARK)
    for name, content in ("page.html", page), ("shot.svg", svg):
        (work / name).write_text(content)
        chromium(f"--screenshot={name}.png", "--window-size=900,500", (work / name).as_uri())


def office(name, target, *flags):
    profile = "-env:UserInstallation=" + Path(tempfile.gettempdir(), "office").as_uri()
    run("soffice", profile, "--headless", *flags, "--convert-to", target, "--outdir", name + ".out", name)
    return next((work / (name + ".out")).glob("*." + target.split(":")[0]))


def office_colors(document):
    def attribute(element, name):
        return next((value for key, value in element.attrib.items() if key.endswith("}" + name)), None)

    root = xml.parse(document).getroot()
    styles = {attribute(s, "name"): attribute(p, "color") for s in root.findall(".//{*}style") for p in s.findall("{*}text-properties")}
    spans = [("".join(span.itertext()), styles.get(attribute(span, "style-name"))) for span in root.findall(".//{*}span")]
    return {word: next((color for text, color in spans if word in text), None) for word in LIGHT}


def check_office():
    for name, form, text, flags in (
        ("copy.rtf", "rtf", SOURCE, ()),
        ("whole.html", "html", SPACED, ("--infilter=HTML (StarWriter)",)),
        ("copy.html", "mail", SPACED, ("--infilter=HTML (StarWriter)",)),
    ):
        export("--format", form, "-o", name)
        found = office(name, "txt:Text (encoded):UTF8", *flags).read_text("utf-8-sig")
        check("LibreOffice", f"{form}: text", lines(found), lines(text))
        check("LibreOffice", f"{form}: colours", office_colors(office(name, "fodt", *flags)), LIGHT)
        export("--format", form, "--theme", "one-dark-pro", "--line-numbers", "--mark", "2", "-o", "dark-" + name)
        check("LibreOffice", f"{form}: background", "#282c34" in office("dark-" + name, "fodt", *flags).read_text(), True)
        office("dark-" + name, "pdf", *flags)


def holders():
    """The clipboard holders that were started under this run's home."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            if b"ClipboardHolder" in (process / "cmdline").read_bytes():
                found += [process.name] * (os.environ["SCRAWL_HOME"].encode() in (process / "environ").read_bytes())
        except OSError:
            continue
    return found


def check_clipboard():
    def paste(target):
        return run("xclip", "-o", "-selection", "clipboard", "-t", target)

    export("--format", "html", "--clipboard")
    check("xclip", "plain text is the source, after the command has ended", paste("UTF8_STRING").decode(), SOURCE)
    check("xclip", "HTML beside it", paste("text/html"), export("--format", "mail"))
    check("xclip", "RTF beside it", paste("text/rtf"), export("--format", "rtf"))
    export("--format", "png", "--clipboard")
    check("xclip", "PNG", paste("image/png"), export("--format", "png"))
    check("xclip", "one holder is left of two", len(holders()), 1)
    subprocess.run(["xclip", "-selection", "clipboard"], input=b"other", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    deadline = time.monotonic() + 20
    while holders() and time.monotonic() < deadline:
        time.sleep(0.1)
    check("xclip", "the holder ends when something else is copied", holders(), [])


def check_tall_picture():
    (work / "tall.py").write_text("pass\n" * 500)
    export("--format", "png", "--scale", "4", "-o", "tall.png", source="tall.py")
    # ImageMagick's default policy refuses a picture this tall, so the rows are read here.
    data, at, packed = (work / "tall.png").read_bytes(), 8, b""
    while at < len(data):
        size = int.from_bytes(data[at : at + 4], "big")
        packed += data[at + 8 : at + 8 + size] * (data[at + 4 : at + 8] == b"IDAT")
        at += size + 12
    width, height = (int.from_bytes(data[i : i + 4], "big") for i in (16, 20))
    raw, stride = zlib.decompress(packed), 4 * width + 1
    # Rows hold differences from the pixel to the left, so they are zero across the window except where text is.
    inked = "".join("x" if raw[y * stride + 1200 : y * stride + 1800].strip(b"\0") else " " for y in range(400, height - 270))
    check("zlib", "500 lines at 4x are all there", len(inked.split()), 500)


(work / "demo.py").write_text(SOURCE)
for part in check_chromium, check_office, check_clipboard, check_tall_picture:
    part()
print("| consumer | check | result |\n|---|---|---|")
for consumer, what, passed in results:
    print(f"| {consumer} | {what} | {'pass' if passed else 'FAIL'} |")
sys.exit(0 if all(passed for _, _, passed in results) else 1)
