package dev.scrawl.themes.detect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupersetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Door::~Door() {",
                "if (next == nullptr) {",
                "node = new Node(key);",
                "#include <vector>",
                "map<int, int> counts;",
                "void draw(const Shape &shape);",
                "queue.pop();",
                "for (int x : values) {",
                "int size() const {",
                "/* It's\n   shut. */ door.open();",
                "private:"
            })
    void seesCpp(String code) {
        assertThat(Superset.CPP.isUsedIn(code.lines().toList())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <sys/stat.h>",
                "struct node *new = malloc(sizeof *new);",
                "if (a < b && c > d) {",
                "for (i = 0; i<n; i++) {",
                "if (flags & O_APPEND)",
                "err = ops->read(dev, &buffer);",
                "puts(\"throw it away, using std::move\");",
                "count++; /* a new class of error */",
                " * Delete this, then call list.clear()."
            })
    void seesNoCppInC(String code) {
        assertThat(Superset.CPP.isUsedIn(code.lines().toList())).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interface Door {",
                "type Id = string;",
                "import type { Door } from './door';",
                "export type * from './door';",
                "  | 'ajar'",
                "door: Door | undefined,",
                "const first = <T,>(",
                "private open = false;",
                "const door = found as Door;",
                "let door: Door;",
                "function open(door: Door) {",
                "current(): Door {",
                "width?: Length",
                "const doors = new Set<Door>();",
                "doors.get(id)!.open();"
            })
    void seesTypeScript(String code) {
        assertThat(Superset.TYPESCRIPT.isUsedIn(code.lines().toList())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import * as path from 'node:path';",
                "  open as openDoor,",
                "const width = wide ? measure(door) : 0;",
                "case kindOf(door): return 1;",
                "default: break;",
                "return doors[0] || null;",
                "open({ width: 3, kind: Door });",
                "if (typeof id === 'string' && !door.open) {",
                "const fallback = door?.width ?? void 0;",
                "say(`it counts as private property`);",
                "/*\n | Doors, by the door team |\n*/",
                "// let door: Door"
            })
    void seesNoTypeScriptInJavaScript(String code) {
        assertThat(Superset.TYPESCRIPT.isUsedIn(code.lines().toList())).isFalse();
    }
}
