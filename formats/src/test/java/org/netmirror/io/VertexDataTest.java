package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.VertexGroups;

class VertexDataTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private SeriesReader with(String table) throws IOException {
    return SeriesReader.of(file("mail.csv", "time,source,target\n1,1,2\n2,2,3\n3,1,3\n"))
        .vertexData(file("who.csv", table));
  }

  private static List<String> described(Dataset data) {
    NetworkSeries series = data.series();
    VertexGroups groups = series.groups().orElseThrow();
    return IntStream.range(0, series.vertices())
        .mapToObj(
            i -> series.name(i) + "=" + series.label(i) + "/" + groups.names().get(groups.of(i)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,dept\n3,north gate,b\n1,hall,a\n2,yard,a\n",
        "\ufeffid;Name;DEPT\r\n3.0;north gate;b\r\n\r\n 1 ;hall;a\r\n2;\"yard\";a",
        "# exported\n\"\"\tdept\tname\n1\ta\thall\n2\ta\tyard\n3\tb\tnorth gate\n",
        "Staff list\nas of May,,\n\nid,dept,name\n1,a,hall\n2,a,yard\n3,b,north gate\n",
        "# exported, with notes\n#id,dept,name\n1,a,hall\n2,a,yard\n3,b,north gate\n"
      })
  void aTableGivesLabelsAndGroups(String table) throws IOException {
    Dataset data = with(table).group("dept").label("name").read();

    assertThat(described(data)).containsExactly("1=hall/a", "2=yard/a", "3=north gate/b");
    assertThat(data.warnings())
        .noneMatch(warning -> warning.contains("who.csv") || warning.contains("is missing"));
    assertThat(data.hashes()).hasSize(2);
  }

  @Test
  void whatMatchesNothingIsTold() throws IOException {
    Dataset data =
        with("id,name,dept\n1,hall,a\n2,hall,\n007,shed,b\n").group("dept").label("name").read();

    assertThat(described(data))
        .containsExactly("1=hall (1)/a", "2=hall (2)/ungrouped", "3=3/ungrouped");
    assertThat(String.join("\n", data.warnings()))
        .contains(
            "no vertex matches 1 id in its first column: '007'",
            "'dept' is missing for 2 vertices: '2', '3'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "id,dept/1,a/2,a/1.0,a|line 4: the id '1.0' is repeated from",
        "id,team/1,a|names none of its columns, which are 'id', 'team'",
        "id,dept,dept/1,a,b|names several",
        "id,dept/1,a/2,b/3,b/4,b/5,c,d|line 6: the row has 3 fields",
        "id,dept/1,a/,b|line 3: the row has no id",
        "id,dept|no row below its header"
      })
  void aBadTableIsRefused(String table, String message) {
    assertThatThrownBy(() -> with(table.replace('/', '\n')).group("dept").read())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTargetOfTwoModeDataTakesItsBareIdUnlessASourceHasIt() throws IOException {
    Dataset data = with("id,dept\n1,a\n2,b\n3,c\n").twoMode(true).group("dept").read();

    assertThat(described(data))
        .containsExactlyInAnyOrder(
            "1=1/a", "2=2/b", "right 2=right 2/ungrouped", "right 3=right 3/c");
    assertThat(data.warnings()).anyMatch(warning -> warning.contains("share the ids '2'"));
  }

  @Test
  void aGroupCalledNaIsOneUnlessThatMeansMissing() throws IOException {
    SeriesReader reader = with("id,dept\n1,a\n2,A\n3,NA\n").group("dept");

    assertThat(String.join("\n", reader.read().warnings()))
        .contains("give --missing NA", "almost alike");
    assertThat(described(reader.missing(List.of("NA")).read())).endsWith("3=3/ungrouped");
  }

  @Test
  void graphFilesGiveTheirAttributes() throws IOException {
    for (int t = 1; t <= 3; t++) {
      file(
          "t" + t + ".gml",
          "graph [ node [ id 1 label \"x\" Dept \"a\" ] node [ id 2 label \"y\" Dept \""
              + (t < 3 ? "b" : "c")
              + "\" ] edge [ source 1 target 2 ] ]");
    }
    Dataset data = SeriesReader.of(folder).group("Dept").read();

    assertThat(described(data)).containsExactly("x=x/a", "y=y/b");
    assertThat(data.warnings())
        .anyMatch(warning -> warning.contains("changes over time for 1 vertex"));
    assertThatThrownBy(() -> SeriesReader.of(folder).group("team").read())
        .hasMessageContaining("which have only 'dept', 'label'");
  }
}
