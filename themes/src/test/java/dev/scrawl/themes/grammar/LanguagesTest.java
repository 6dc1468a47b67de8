package dev.scrawl.themes.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    private static final Languages BUNDLED = Languages.bundled();

    @TempDir
    Path config;

    @ParameterizedTest
    @CsvSource({
        "a.py,'',python",
        "dir.js/A.JAVA,'',java",
        "Makefile,'',make",
        "Dockerfile.dev,'',docker",
        ".bashrc,'',shellscript",
        "a.blade.php,'',blade",
        "CMakeLists.txt,'',cmake",
        "run,#!/usr/bin/env -S python3.12 -u,python",
        "run,#!/bin/dash,shellscript",
        "a.unknown,<?xml version,xml",
        "a,# vim: ft=ruby,ruby",
        "a,;; -*- mode: lisp; -*-,common-lisp",
        "a.txt,#!/bin/sh,text",
        "notes,hello,text"
    })
    void knowsAFileByItsNameOrFirstLine(String name, String firstLine, String id) {
        assertThat(BUNDLED.forFile(name, Text.of(firstLine)).id()).isEqualTo(id);
    }

    @Test
    void findsByAliasNameOrExtension() {
        assertThat(List.of("c#", "C#", "cs", "csx", "csharp"))
                .allMatch(name -> BUNDLED.get(name).id().equals("csharp"));
        assertThatThrownBy(() -> BUNDLED.get("klingon"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("klingon");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            markdown¦```python⏎‸def f(): pass⏎```¦storage.type.function.python¦#
            markdown¦```rust⏎a⏎```⏎⏎~~‸gone~~¦markup.strikethrough.markdown¦<!--
            html¦<script>⏎‸const a = 1⏎</script>¦storage.type.js¦//
            html¦<style>⏎a { ‸color: red }</style>¦support.type.property-name.css¦/*
            html¦<x:y ‸name="a">¦meta.attribute.unrecognized.name.html¦<!--
            html¦a ‸< b¦invalid.illegal.bad-angle-bracket.html¦<!--
            php¦$a = <<<SQL⏎‸SELECT 1⏎SQL;¦keyword.other.DML.sql¦--
            shellscript¦cat <<E.F⏎ExF⏎‸echo⏎E.F¦string.unquoted.heredoc.no-indent.E.F¦#
            ts-tags¦css`a { ‸color: red }`¦support.type.property-name.css¦//
            """)
    void scopesAndCommentsFollowEmbeddedLanguages(String id, String marked, String scope, String comment) {
        Text text = Text.of(marked.replace("⏎", "\n").replace("‸", ""));
        Syntax syntax = BUNDLED.syntax(BUNDLED.get(id));
        var comments = syntax.commentsAt(text, marked.indexOf('‸'));
        assertThat(syntax.scopesAt(text, marked.indexOf('‸'))).contains(scope);
        assertThat(comments.hasLine() ? comments.line() : comments.blockStart()).isEqualTo(comment);
    }

    @Test
    void aBlockingSyntaxFollowsEditsFarAboveTheLineAskedFor() {
        Syntax syntax = BUNDLED.syntax(BUNDLED.get("c"));
        Text text = Text.of("int a;\n".repeat(500));
        assertThat(syntax.scopesAt(text, 7 * 400)).doesNotContain("comment.block.c");
        assertThat(syntax.scopesAt(text.replace(7 * 130, 7 * 130, "/*"), 7 * 400))
                .contains("comment.block.c");
        assertThat(syntax.scopesAt(text, 7 * 300)).doesNotContain("comment.block.c");
    }

    @Test
    void aHugeOrEndlesslyNestedLineLeavesTheNextOneAlone() {
        for (String line : List.of("[\"" + "x".repeat(1_000_000), "[".repeat(100_000))) {
            var lines = BUNDLED.tokenize(Text.of(line + "\ntrue"), BUNDLED.get("json"));
            assertThat(lines.getFirst().getLast().end()).isEqualTo(line.length());
            assertThat(lines.getLast().getFirst().scopes()).containsExactly("source.json", "constant.language.json");
        }
    }

    @Test
    void loadsUsersGrammarsInBothFormatsAndReportsTheFaultyOnes() throws IOException {
        Files.writeString(config.resolve("Todo.tmLanguage.json"), """
                {"scopeName": "text.todo", "name": "To-do", "fileTypes": ["todo"], "patterns": [
                  {"match": "(oops", "name": "a"}, {"match": "@(\\\\w+)", "name": "tag.${1:/downcase}"},
                  {"match": "(x+)+\\\\d"}, {"begin": "`", "end": "`", "patterns": [{"include": "source.python"}]}]}""");
        Files.writeString(Files.createDirectory(config.resolve("more")).resolve("shout.tmLanguage"), """
                <?xml version="1.0"?><!DOCTYPE plist SYSTEM "missing.dtd">
                <plist><dict><key>scopeName</key><string>inject.shout</string>
                <key>injectionSelector</key><string>L:comment</string>
                <key>patterns</key><array><dict><key>match</key><string>FIXME</string>
                <key>name</key><string>invalid.shout</string></dict></array></dict></plist>""");
        Files.writeString(config.resolve("torn.tmLanguage.json"), "{\n\"scopeName\": ");

        Languages languages = Languages.load(config);

        Syntax todo = languages.syntax(languages.forFileName("a.todo").orElseThrow());
        Text text = Text.of("@Home `def f`\n" + "x".repeat(80) + "\n@late");
        assertThat(todo.scopesAt(text, 0)).containsExactly("text.todo", "tag.home");
        assertThat(todo.scopesAt(text, 7)).contains("storage.type.function.python");
        assertThat(todo.scopesAt(text, text.length() - 1)).contains("tag.late");
        assertThat(languages.syntax(languages.get("go")).scopesAt(Text.of("// FIXME"), 4))
                .endsWith("invalid.shout");
        assertThat(languages.problems())
                .satisfiesExactly(
                        torn -> assertThat(torn).contains("torn.tmLanguage.json", "line 2"),
                        pattern -> assertThat(pattern).contains("todo", "(oops", "a ) is missing"));
    }

    @Test
    void aUsersGrammarWithABundledScopeReplacesIt() throws IOException {
        Files.writeString(config.resolve("mine.tmLanguage.json"), """
                {"scopeName": "source.python", "patterns": [{"match": "def", "name": "mine"}]}""");
        Languages languages = Languages.load(config);
        Text text = Text.of("def");
        assertThat(languages.syntax(languages.forFile("a.py", text)).scopesAt(text, 0))
                .endsWith("mine");
        assertThat(languages.all()).hasSameSizeAs(BUNDLED.all());
    }
}
