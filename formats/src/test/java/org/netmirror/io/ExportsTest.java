package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as other programs export them, which are easily taken for another network. */
class ExportsTest extends ReaderCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,month | 2020,%t | 2020-03-01
          Month,Year | Nov,202%t | 2023-11-01
          day,month,year | %t,12,2020 | 2020-12-03
          day,month,year | %t,December,2020 | 2020-12-03
          year,week | 2020,%t | 2020-01-13
          Date,Time | 25/03/2020,%t:30 PM | 2020-03-25T15:30:00Z
          time,date | 09:15:00,2020030%t | 2020-03-03T09:15:00Z
          date,hour | 2020-03-25,%t | 2020-03-25T03:00:00Z
          year,month,day,hour,minute | 2020,3,25,9,%t | 2020-03-25T09:03:00Z
          week | 2020-0%t | 2020-01-13
          week | 20200%t | 2020-01-13
          month | 2020-0%t | 2020-03-01
          """)
  void readsATimeByItsHeaders(String header, String cells, String last) {
    Dataset data =
        file(header + ",source,target,weight\n" + allEdges(cells + ",%i,%j,%w"))
            .directed(true)
            .weighted(true)
            .read();
    assertIsTheSeries(data);
    assertThat(data.series().timeline().label(2)).isEqualTo(last);
  }

  @Test
  void aPartOfATimeAloneIsDoubtedAndABadPartIsPlaced() {
    String text = "year,quarter,from,to\n" + allEdges("2020,%t,%i,%j") + edges(1, "2021,1,%i,%j");
    assertThat(file(text).columns("_,time,source,target").read().warnings())
        .anyMatch(warning -> warning.contains("only one of the columns 'year' and 'quarter'"));
    assertThat(file(text).columns("time,time,source,target").read().series().timeline().label(3))
        .isEqualTo("2021-01-01");
    String months = "year,month,from,to\n" + allEdges("2020,%t,%i,%j");
    assertRefused(
        file(months + "2020,13,a,b\n"), "line " + (months.lines().count() + 1), "2020-13");
    assertThat(file(months + "2020,,a,b\n").read().notes())
        .contains("rows dropped for a blank cell: 1");
  }

  @Test
  void seasonsAreNoMonths() {
    Dataset data = file("when,from,to\n1999-00,a,b\n2005-06,a,c\n2012-13,b,c\n").read();
    assertThat(IntStream.range(0, 3).mapToObj(data.series().timeline()::label))
        .containsExactly("1999-01-01", "2005-01-01", "2012-01-01");
  }

  @ParameterizedTest
  @CsvSource({"8, 24", "24, 96"})
  void hoursThatAreEmptyEveryNightGiveWayToDays(int openHours, int snapshots) {
    Random random = new Random(1);
    String rows =
        IntStream.range(0, 4000)
            .mapToObj(
                k ->
                    Instant.parse("2020-03-01T00:00:00Z")
                            .plusSeconds(86_400L * (k % 24) + random.nextInt(3600 * openHours))
                        + ",a"
                        + random.nextInt(20)
                        + ",b"
                        + random.nextInt(20))
            .collect(Collectors.joining("\n"));
    assertThat(
            file("time,From Address,To Address\n" + rows).bin("auto").read().series().snapshots())
        .isEqualTo(snapshots);
  }

  @Test
  void cellsWithSeveralIdsAreDoubtedButNamesWithCommasAreNot() {
    String text = "time,from,to\n" + allEdges("%t,%a,%b");
    assertThat(file(text + "1,a,b; c\n2,a,\"['c', 'd']\"\n3,b,a|d\n").read().warnings())
        .anyMatch(warning -> warning.startsWith("3 ids") && warning.contains("lists of vertices"));
    assertThat(file(text + allEdges("%t,%a,\"%b, Jr\"")).read().warnings())
        .noneMatch(warning -> warning.contains("lists of vertices"));
  }

  @Test
  void aTableOfAllPairsIsPointedToItsColumnOfTies() {
    String rows =
        IntStream.range(0, 75)
            .mapToObj(k -> k / 25 + "," + k / 5 % 5 + "," + k % 5 + "," + k % 2)
            .collect(Collectors.joining("\n"));
    assertThat(file("time,from,to,tie\n" + rows).read().warnings())
        .anyMatch(warning -> warning.endsWith("--columns weight=tie"));
  }

  @Test
  void whatIsNoEdgeListIsNamed() {
    assertRefused(file("from,to,2001,2002,2003\na,b,0,1,1\na,c,1,0,1\n"), "a column for each time");
    assertRefused(file("#g.py\n# GMT Mon Jan  1 10:00:00 2024\n# \na b c\nb c\n"), "networkx");
    assertRefused(
        SeriesReader.of(write("g.lgl", "# a\nb 4\nc 5\n".getBytes(StandardCharsets.UTF_8))), "LGL");
  }

  @Test
  void manyCommentsBetweenTheRowsAreDoubted() {
    assertThat(file("time,from,to\n" + allEdges("%t,%a,%b\n# %a")).read().warnings())
        .anyMatch(warning -> warning.contains("comment lines stand between the rows"));
  }
}
