"""The texts of bench/scale.py. Each function takes a count of repeats, and 1,000 of them are roughly 100 KB."""

import json

WORDS = "upload retry invoice garden backlog deploy ticket review budget travel kernel lemon".split()


def prose(i):
    return " ".join(WORDS[(i * step) % len(WORDS)] for step in (1, 5, 7, 11)) + f" item{i}"


def repeated(line, count):
    return "".join(line(i) for i in range(count))


def note(count):
    """Markdown with some of everything."""
    parts = [
        lambda i: f"## Section {i}\n\n{prose(i)}, **bold** and [[Note {i}]], mispeled.\n\n",
        lambda i: f"- [ ] {prose(i)}\n- [x] {prose(i + 1)} #tag{i % 9}\n\n",
        lambda i: f"```python\ndef f{i}(x):\n    return x + {i}  # {prose(i)}\n```\n\n",
        lambda i: f"rate = {i}\nhotel: 3 * rate =\ntrain 64.90\ntotal =\n\n",
        lambda i: f"| name | count |\n|---|--:|\n| {prose(i)} | {i} |\n\npassword = \"Zq8{i:06}xLw4vTk9\"\n\n",
    ]
    return repeated(lambda i: parts[i % len(parts)](i), count * 3 // 2)


def java(count):
    return "class A {\n" + repeated(lambda i: f"    int m{i}(int x) {{\n        // {prose(i)}\n        return x;\n    }}\n", count) + "}\n"


def page(count):
    return "<body>" + repeated(lambda i: f"<h2>T{i}</h2><ul><li><b>{prose(i)}</b></li><li>more</li></ul>", count) + "</body>"


def table(count):
    return "|a|b|\n|-|-|\n" + repeated(lambda i: f"|{prose(i)}|{i}|\n", 2 * count)


def numbered(count):
    return repeated(lambda i: f"{1 + i % 7}. {prose(i)}\n", 2 * count)


def column(count):
    return repeated(lambda i: f"{prose(i)}: {i} * 2 =\n", 2 * count) + "total =\n"


FORMATTED = {
    "json": lambda count: json.dumps([{"id": i, "name": prose(i), "tags": ["a", "b"], "ok": True} for i in range(count)]),
    "yaml": lambda count: repeated(lambda i: f"key{i}:\n     name:   {prose(i)}\n     tags: [a,  b]  # note\n", count),
    "xml": lambda count: "<a>" + repeated(lambda i: f'<b id="{i}"><c>{prose(i)}</c><d/><d/></b>', count) + "</a>",
    "sql": lambda count: repeated(lambda i: f"select a, b from t{i} where c = '{prose(i)}' order by a;", count),
    "csv": lambda count: repeated(lambda i: f'{i},"{prose(i)}",{i * i}\n', 2 * count),
    "css": lambda count: repeated(lambda i: f".c{i} a:hover{{color:#123456;margin:0 {i}px;content:'{prose(i)}'}}", count),
    "html": page,
    "md": table,
}
