package dev.scrawl.storage.files;

import dev.scrawl.model.error.Problem;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The encodings that files are read and written in. Labels are stored in the journal, so they never change. */
public enum Encoding {
    UTF_8("UTF-8", "UTF-8", 65001),
    UTF_8_BOM("UTF-8 with BOM", "UTF-8", 0),
    UTF_16LE("UTF-16 LE", "UTF-16LE", 1200),
    UTF_16LE_BOM("UTF-16 LE with BOM", "UTF-16LE", 0),
    UTF_16BE("UTF-16 BE", "UTF-16BE", 1201),
    UTF_16BE_BOM("UTF-16 BE with BOM", "UTF-16BE", 0),
    UTF_32LE_BOM("UTF-32 LE with BOM", "UTF-32LE", 0),
    UTF_32BE_BOM("UTF-32 BE with BOM", "UTF-32BE", 0),
    WINDOWS_1252("Windows-1252", "windows-1252", 1252),
    WINDOWS_1251("Windows-1251", "windows-1251", 1251),
    SHIFT_JIS("Shift-JIS", "windows-31j", 932),
    GBK("GBK", "GBK", 936),
    WINDOWS_1250("Windows-1250", "windows-1250", 1250),
    WINDOWS_1253("Windows-1253", "windows-1253", 1253),
    WINDOWS_1254("Windows-1254", "windows-1254", 1254),
    WINDOWS_1255("Windows-1255", "windows-1255", 1255),
    WINDOWS_1256("Windows-1256", "windows-1256", 1256),
    WINDOWS_1257("Windows-1257", "windows-1257", 1257),
    WINDOWS_1258("Windows-1258", "windows-1258", 1258),
    ISO_8859_1("ISO-8859-1", "ISO-8859-1", 28591),
    ISO_8859_2("ISO-8859-2", "ISO-8859-2", 28592),
    ISO_8859_15("ISO-8859-15", "ISO-8859-15", 28605),
    KOI8_R("KOI8-R", "KOI8-R", 20866),
    CP437("CP437", "IBM437", 437),
    CP850("CP850", "IBM850", 850),
    CP866("CP866", "IBM866", 866),
    EUC_JP("EUC-JP", "EUC-JP", 20932),
    EUC_KR("EUC-KR", "x-windows-949", 949),
    BIG5("Big5", "x-windows-950", 950);

    private final String label;
    private final String charsetName;
    private final int codePage;

    Encoding(String label, String charsetName, int codePage) {
        this.label = label;
        this.charsetName = charsetName;
        this.codePage = codePage;
    }

    public String label() {
        return label;
    }

    /** Ignores case and punctuation, and takes Sublime's form too: {@code Western (Windows 1252)}. */
    public static Optional<Encoding> named(String name) {
        String wanted = squeezed(name.substring(name.indexOf('(') + 1));
        return Arrays.stream(values())
                .filter(encoding -> wanted.equals(squeezed(encoding.label))
                        || wanted.equals(squeezed(encoding.charsetName))
                        || wanted.equals("cp" + encoding.codePage))
                .findFirst();
    }

    /** Like {@link #named}, but an unknown name is a {@link Problem}. */
    public static Encoding get(String name) {
        return named(name)
                .orElseThrow(() -> new Problem(
                        "There is no encoding \"" + name + "\"; use one such as UTF-8, UTF-16 LE or Windows-1252"));
    }

    /** Looks up a Windows code page, such as 1251. */
    public static Optional<Encoding> ofCodePage(int number) {
        return Arrays.stream(values())
                .filter(encoding -> number > 0 && encoding.codePage == number)
                .findFirst();
    }

    public boolean hasBom() {
        return codePage == 0;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    byte[] bom() {
        return hasBom() ? "\uFEFF".getBytes(charset()) : new byte[0];
    }

    boolean opens(byte[] bytes) {
        byte[] bom = bom();
        return bytes.length >= bom.length && Arrays.equals(bom, 0, bom.length, bytes, 0, bom.length);
    }

    boolean differsOnlyInBom(Encoding other) {
        return charsetName.equals(other.charsetName);
    }

    /** This encoding with or without a byte order mark, whichever the bytes have; empty if they fit neither. */
    Optional<Encoding> variantFor(byte[] bytes) {
        return Arrays.stream(values())
                .filter(encoding -> differsOnlyInBom(encoding) && encoding.opens(bytes))
                .reduce((plain, marked) -> marked);
    }

    private static String squeezed(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
