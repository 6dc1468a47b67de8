package dev.scrawl.model.syntax;

import java.util.Map;
import java.util.regex.Pattern;

/** The languages whose scope has another name in Sublime Text than in the bundled grammars. */
final class SublimeScopes {
    private static final Map<String, String> OURS = Map.ofEntries(
            Map.entry("source.c++", "source.cpp"),
            Map.entry("source.objc++", "source.objcpp"),
            Map.entry("source.shell.bash", "source.shell"),
            Map.entry("source.dosbatch", "source.batchfile"),
            Map.entry("source.jsx", "source.js.jsx"),
            Map.entry("source.scss", "source.css.scss"),
            Map.entry("source.less", "source.css.less"),
            Map.entry("source.lisp", "source.commonlisp"),
            Map.entry("embedding.php", "source.php"),
            Map.entry("text.restructuredtext", "source.rst"),
            Map.entry("text.git.commit", "text.git-commit"));

    private static final Pattern NAME = Pattern.compile("[\\w+][\\w+.-]*");

    private SublimeScopes() {}

    /** Both names count, since a user's own grammar may have Sublime Text's. */
    static String translate(String selector) {
        return NAME.matcher(selector).replaceAll(name -> {
            String ours = OURS.get(name.group());
            return ours == null ? "$0" : "($0 | " + ours + ")";
        });
    }
}
