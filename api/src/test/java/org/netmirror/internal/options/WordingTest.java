package org.netmirror.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Problems;
import org.netmirror.internal.words.Refusal;

class WordingTest {
  private static final Map<String, Dialect.Alias> ALIASES =
      Map.of("/t/a.csv", new Dialect.Alias("data", 2), "/t/b", new Dialect.Alias("graphs", 0));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          SHELL  | --from; --weighted; --window 24; --time-format 'd M'; --period none; 'netmirror detect'
          STUDY  | `from`; weighted: true; window: 24; time-format: "d M"; period: none; 'netmirror detect'
          PYTHON | `from_`; weighted=True; window=24; time_format="d M"; period="none"; detect()
          R      | `from`; weighted = TRUE; window = 24; time_format = "d M"; period = "none"; detect()
          """)
  void anOptionIsWordedAsItsReaderWritesIt(Dialect.Language language, String text) {
    Stream<Phrase> phrases =
        Stream.of(
            Option.FROM,
            Option.WEIGHTED,
            Option.WINDOW.with(24),
            Option.TIME_FORMAT.with("d M"),
            Option.PERIOD.with("none"),
            Command.DETECT);
    assertThat(Message.join("; ", phrases).in(new Dialect(language, Map.of()))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /t/a.csv       | 5 | data, row 3
          /t/a.csv       | 1 | data
          /t/b, matrix 2 | 0 | graphs, matrix 2
          /t/b/entry     | 4 | graphs/entry, line 4
          /t/bc          | 4 | /t/bc, line 4
          """)
  void aPlaceGoesByTheUsersName(String name, long line, String text) {
    assertThat(new Place(name, line).in(new Dialect(Dialect.Language.PYTHON, ALIASES)))
        .isEqualTo(text);
  }

  @Test
  void theUsersTextStaysAsItIs() {
    String id = "--bin 5 %s /t/a.csv, line 7";
    assertThat(Message.of("100%% of %s", id).in(new Dialect(Dialect.Language.PYTHON, ALIASES)))
        .isEqualTo("100% of " + id);
  }

  @Test
  void gatheredProblemsKeepTheirPhrases() {
    Problems problems = new Problems();
    problems.attempt(
        "here",
        () -> {
          throw new Refusal("give %s\nor %s", Option.BIN, Option.WINDOW);
        });
    assertThatThrownBy(problems::verify)
        .hasMessage("here: give --bin\nhere: or --window")
        .extracting(failure -> Message.from(failure).in(new Dialect(Dialect.Language.R, Map.of())))
        .isEqualTo("here: give `bin`\nhere: or `window`");
  }
}
