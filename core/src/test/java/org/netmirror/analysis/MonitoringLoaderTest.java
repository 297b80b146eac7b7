package org.netmirror.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.BadInputException;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.wiring.SeriesLoader;

class MonitoringLoaderTest {
  @TempDir Path folder;

  private SeriesReader days(int count) throws IOException {
    String rows =
        IntStream.range(0, 10 * count)
            .mapToObj(k -> k / 10 + "," + k % 7 + "," + (7 + k % 5) + "\n")
            .collect(Collectors.joining());
    return SeriesReader.of(
            Files.writeString(folder.resolve("log.csv"), "time,source,target\n" + rows))
        .bin("1");
  }

  private static Monitoring with(SeriesLoader loader) {
    return new Monitoring().modules(binder -> binder.bind(SeriesLoader.class).toInstance(loader));
  }

  @ParameterizedTest
  @CsvSource({"2", "40"})
  void theBoundLoaderReadsWhatIsComplete(int count) throws IOException {
    List<SeriesReader> asked = new ArrayList<>();
    SeriesReader input = days(count);
    SeriesLoader logging =
        request -> {
          asked.add(request);
          return request.read();
        };
    assertThat(with(logging).since("30").run(input).toJson())
        .isEqualTo(new Monitoring().since("30").run(input).toJson());
    assertThat(asked).containsExactly(input);
  }

  @Test
  void theReaderIsAsItWasAfterwards() throws IOException {
    SeriesReader input = days(40);
    assertThat(new Monitoring().run(input).input().series().orElseThrow().snapshots())
        .isEqualTo(39);
    assertThat(input.read().series().snapshots()).isEqualTo(40);
  }

  @Test
  void aSeriesFromElsewhereIsJudgedButCannotAnswerSince() throws IOException {
    SeriesReader input = days(40);
    Dataset kept = input.read();
    assertThat(with(request -> kept).run(input).input().series()).containsSame(kept.series());
    assertThatThrownBy(() -> with(request -> kept).since("30").run(input))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--since");
  }
}
