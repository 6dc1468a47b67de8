package dev.scrawl.app;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.scrawl.app.testing.Desktop;
import dev.scrawl.app.testing.Scrawl;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jot, never lose, find again and share, through the real launcher and window, with nothing but keys. */
class MainJobTest {
    private static final String CODE = "def greet(name): return \"<b>\" + name";
    private static final int SCREENSHOT_WINDOW = 0x282C34;
    private static final int SCREENSHOT_KEYWORD = 0xC678DD;

    @Test
    void threeTabsSurviveAKillAndOneIsFoundAndShared(@TempDir Path folder) throws IOException {
        try (Scrawl scrawl = new Scrawl(folder)) {
            Process window = scrawl.openWindow();
            Desktop.type("buy oat milk");
            Desktop.press("ctrl+n");
            Desktop.type(CODE);
            Desktop.press("ctrl+n");
            Desktop.type("call the dentist");
            awaitTab("call the dentist");
            // The promise is a tenth of a second; bench/kill.sh measures that, and this leaves a busy machine room.
            Desktop.xdotool("sleep", "0.6");
            window.destroyForcibly().onExit().join();

            scrawl.openWindow();
            awaitTab("call the dentist");
            Desktop.type("!");
            awaitTab("call the dentist!");
            Desktop.press("alt+1");
            awaitTab("buy oat milk");
            Desktop.press("alt+2");
            awaitTab(CODE);
            eventually(() ->
                    assertThat(noteFiles(scrawl)).containsExactlyInAnyOrder("buy oat milk", CODE, "call the dentist!"));

            scrawl.run("--command", "set_file_type {\"syntax\": \"python\"}").ok();
            Desktop.press("ctrl+w");
            awaitTab("buy oat milk");
            Desktop.press("ctrl+shift+f");
            Desktop.type("reet(na");
            Desktop.press("Return");
            awaitTab(CODE);

            Desktop.press("ctrl+a", "ctrl+shift+c");
            eventually(() -> assertThat(Desktop.clipboard("UTF8_STRING").ok()).isEqualTo(CODE));
            Document html = Jsoup.parse(Desktop.clipboard("text/html").ok());
            assertThat(html.text().replace('\u00a0', ' ')).isEqualTo(CODE);
            assertThat(html.select("span:containsOwn(def)").attr("style")).containsIgnoringCase("#d73a49");

            Desktop.press("ctrl+shift+x");
            eventually(() -> assertThat(Desktop.clipboard("TARGETS").ok()).contains("image/png"));
            BufferedImage picture = ImageIO.read(
                    new ByteArrayInputStream(Desktop.clipboard("image/png").bytes()));
            Map<Integer, Long> pixels = Arrays.stream(
                            picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                    .mapToObj(argb -> argb & 0xFFFFFF)
                    .collect(Collectors.groupingBy(rgb -> rgb, Collectors.counting()));
            assertThat(pixels.get(SCREENSHOT_WINDOW))
                    .isGreaterThan((long) picture.getWidth() * picture.getHeight() / 5);
            assertThat(pixels.get(SCREENSHOT_KEYWORD)).isGreaterThan(100);
            assertThat(scrawl.output()).isEmpty();
        }
    }

    private static void awaitTab(String title) {
        eventually(() -> assertThat(Desktop.activeTitle()).isEqualTo(title + " — Scrawl"));
    }

    private static List<String> noteFiles(Scrawl scrawl) throws IOException {
        Path notes = scrawl.home().notes();
        try (Stream<Path> files = Files.walk(notes)) {
            return files.filter(file -> notes.relativize(file)
                            .toString()
                            .matches("unsorted/(\\d{4})/(\\d\\d)/(\\d\\d)/\\1-\\2-\\3_\\d{6}-[0-9a-f]{8}\\.\\w+"))
                    .map(file -> contentOf(file.toFile()))
                    .toList();
        }
    }
}
