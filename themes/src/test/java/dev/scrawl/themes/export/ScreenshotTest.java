package dev.scrawl.themes.export;

import static dev.scrawl.themes.export.Samples.passage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.scrawl.model.annotations.Annotations;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.export.styled.Passage;
import dev.scrawl.themes.scheme.Argb;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

class ScreenshotTest {
    private static final int GROUND = 0xFF282C34;
    private static final int KEYWORD = 0xFFC678DD;
    private static final String BARE = "{'title':false,'frame':false,'padding':0}";

    private static BufferedImage png(Passage passage, String choices) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Samples.bytes(passage, Format.PNG, choices)));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static long count(BufferedImage image, int color) {
        return Arrays.stream(pixels(image)).filter(pixel -> pixel == color).count();
    }

    private static List<String> svgTexts(Passage passage, String choices) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Samples.bytes(passage, Format.SVG, choices)))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void hasBackdropShadowButtonsAndColouredCodeAtTwiceTheSize() throws IOException {
        BufferedImage image = png(passage("def f(): pass"), "{'backdrop':'#ffffff'}");
        assertThat(image.getWidth())
                .isEqualTo(2 * png(passage("def f(): pass"), "{'scale':1}").getWidth());
        assertThat(image.getRGB(0, 0)).isEqualTo(Argb.WHITE);
        assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() - 105) & 0xFF)
                .isBetween(150, 200);
        assertThat(count(image, GROUND)).isGreaterThan(90_000);
        assertThat(count(image, KEYWORD)).isGreaterThan(100);
        assertThat(count(image, 0xFFFF5F57)).isGreaterThan(300);
    }

    @Test
    void eachOrnamentCanBeLeftOut() throws IOException {
        BufferedImage image = png(passage("x"), "{'backdrop':'clear','shadow':false,'frame':false}");
        assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() - 105)).isZero();
        assertThat(count(image, 0xFFFF5F57)).isZero();
        BufferedImage gradient = png(passage("x"), "{'backdrop':'#f00,#00f'}");
        assertThat(gradient.getRGB(0, 0)).isEqualTo(0xFFFF0000);
        assertThat(gradient.getRGB(gradient.getWidth() - 1, gradient.getHeight() - 1) & 0xFF)
                .isGreaterThan(250);
    }

    @Test
    void everyLineOfATallPictureIsDrawnAlikeAcrossBands() throws IOException {
        String choices = BARE.replace("}", ",'scale':4}");
        assertThat(count(png(passage("pass\n".repeat(60)), choices), KEYWORD))
                .isPositive()
                .isEqualTo(60 * count(png(passage("pass\n"), choices), KEYWORD));
    }

    @Test
    void takesWholeLinesWithoutCommonIndentationAndWithOriginalNumbers() throws Exception {
        String source = "class A:\n\tdef f():\n\n\t\treturn '<&>\001'\n\tskipped\n\tlast\n";
        Passage passage = passage(source, new Span(12, 25), new Span(source.length() - 3, source.length()));
        assertThat(svgTexts(passage, "{'line_numbers':true}"))
                .containsExactly("demo.py", "2", "def f():", "3", "", "4", "    return '<&>␁'", "⋯", "6", "last");
    }

    @Test
    void longLinesWrapAtSpacesAndNeverInsideACharacter() throws Exception {
        assertThat(svgTexts(
                        passage("alpha beta gamma delta epsilon\n" + "👍🏽".repeat(11)), "{'title':false,'wrap':20}"))
                .containsExactly("alpha beta gamma ", "delta epsilon", "👍🏽".repeat(10), "👍🏽");
    }

    @Test
    void wrappingALineOfManyColoursLosesNothing() throws Exception {
        String line = "x=[" + "12,'ab',".repeat(40) + "]";
        assertThat(String.join("", svgTexts(passage(line), "{'title':false,'wrap':21}")))
                .isEqualTo(line);
    }

    @Test
    void markedLinesShow() throws IOException {
        Text text = Text.of("a\nb");
        Passage marked = Passage.of("", text, List.of(), Annotations.NONE.withMarkedLines(text, Set.of(1)));
        assertThat(count(png(marked, BARE), 0xFFF5B82E)).isEqualTo(6 * 44);
    }

    @Test
    void otherScriptsAreDrawnAndNotBoxed() throws IOException {
        assumeTrue(
                Files.exists(Path.of("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")),
                "needs fonts-noto-cjk");
        for (String pair : List.of("日本", "한글", "אב", "مر")) {
            assertThat(pixels(png(passage(pair.substring(0, 1)), BARE)))
                    .as(pair)
                    .isNotEqualTo(pixels(png(passage(pair.substring(1)), BARE)));
        }
    }

    @Test
    void emojiComeInColour() throws IOException {
        assumeTrue(
                Files.exists(Path.of("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf")),
                "needs fonts-noto-color-emoji");
        assertThat(Arrays.stream(pixels(png(passage("😀"), BARE)))
                        .filter(pixel -> (pixel & 0xC0C080) == 0xC0C000)
                        .count())
                .isGreaterThan(200);
    }

    @Test
    void refusesWhatItCannotDraw() {
        assertThatThrownBy(() -> png(passage("x\n".repeat(2000)), "{'scale':8}"))
                .hasMessageContaining("past the limit of 400 million pixels");
        assertThatThrownBy(() -> png(passage("x\n".repeat(100_000)), "{}"))
                .hasMessageContaining("100000 lines is past the limit");
        assertThatThrownBy(() -> png(passage("x"), "{'font':'No Such Face'}"))
                .hasMessageContaining("\"No Such Face\" is not installed");
        assertThatThrownBy(() -> png(passage("x"), "{'scale':0}")).hasMessageContaining("scale must be from");
    }
}
