package dev.scrawl.model.running.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestPlaceTest {
    private static final String PYTHON = """
            import pytest
            def test_top():
                text = '''
            def test_in_string(): (
            '''
            # a comment at the margin
                assert text
            class TestOuter:
                limit = 1
                def helper(self):
                    return 7
                @pytest.mark.parametrize("n", [
            1, 2])
                async def test_many(
                    self, n,
                ):
                    def test_local():
                        return 8
                class TestInner:
                    def test_größe(self): pass
            main()
            """;

    private static final String JAVA = """
            package a.b;
            @ExtendWith(Some.class)
            class OuterTest {
                int field = 1;
                // void commented() {
                @BeforeEach void setUp() { prepare(); }
                @ParameterizedTest
                @ValueSource(strings = {"}", "class X {"})
                void many(String s) throws Exception {
                    run(() -> { inLambda('}'); });
                    if (s != null) {
                        new Object() { void local() { deep(); } };
                    }
                } // end
                @Nested class Inner {
                    @org.junit.Test(timeout = 1)
                    public void one() { body(); }
                }
            }
            """;

    private static String place(String source, String at, String language) {
        TestPlace place = TestPlace.at(Text.of(source), source.indexOf(at), language);
        return String.join(".", place.classes()) + "#" + place.function();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import         | '#'
            test_in_string | '#test_top'
            assert         | '#test_top'
            limit          | TestOuter#
            return 7       | TestOuter#
            @pytest        | TestOuter#test_many
            1, 2           | TestOuter#test_many
            return 8       | TestOuter#test_many
            pass           | TestOuter.TestInner#test_größe
            main           | '#'
            """)
    void python(String at, String expected) {
        assertThat(place(PYTHON, at, "python")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            package        | OuterTest#
            field          | OuterTest#
            commented      | OuterTest#
            prepare        | OuterTest#
            @Parameterized | OuterTest#many
            inLambda       | OuterTest#many
            deep           | OuterTest#many
            // end         | OuterTest#many
            body           | OuterTest.Inner#one
            """)
    void java(String at, String expected) {
        assertThat(place(JAVA, at, "java")).isEqualTo(expected);
    }
}
