package dev.scrawl.app.features.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.keymap.BindingCheck;
import dev.scrawl.model.keymap.Condition;
import dev.scrawl.model.keymap.Contexts;
import dev.scrawl.model.keymap.KeyBinding;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DefaultBindingsTest {
    private static final Catalog CATALOG = Catalog.load();

    /** A later binding that holds whenever an earlier one does leaves it no way to run. */
    private static boolean hides(KeyBinding later, KeyBinding earlier) {
        int shared = Math.min(later.keys().size(), earlier.keys().size());
        return later.keys().subList(0, shared).equals(earlier.keys().subList(0, shared))
                && earlier.context().containsAll(later.context())
                && !later.call().equals(earlier.call());
    }

    @ParameterizedTest
    @EnumSource
    void noTwoClash(Platform platform) {
        List<KeyBinding> bindings = Bindings.defaults(CATALOG, platform).bindings();
        List<String> clashes = new ArrayList<>();
        for (int i = 0; i < bindings.size(); i++) {
            KeyBinding earlier = bindings.get(i);
            bindings.subList(i + 1, bindings.size()).stream()
                    .filter(later -> hides(later, earlier))
                    .forEach(later -> clashes.add(KeyStroke.label(later.keys(), platform) + ": " + later.call()
                            + " hides " + earlier.call()));
        }
        assertThat(bindings).hasSizeGreaterThan(100);
        assertThat(clashes).isEmpty();
    }

    @Test
    void noneTakesACharacterThatAMacTypesWithOption() {
        assertThat(Bindings.defaults(CATALOG, Platform.OSX).bindings())
                .filteredOn(binding -> binding.keys().getFirst().spelling().matches("alt\\+(shift\\+)?."))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void eachNamesARealCommandWithGoodArgumentsAndKnownContextKeys(Platform platform) {
        Contexts contexts = Bindings.contexts(CATALOG);
        List<KeyBinding> bindings = Bindings.defaults(CATALOG, platform).bindings();

        assertThat(bindings)
                .allSatisfy(new BindingCheck(name -> CATALOG.find(name).map(Catalog.Runner::command), contexts));
        assertThat(bindings).flatMap(KeyBinding::context).map(Condition::key).allMatch(contexts::knows);
    }
}
