package org.netmirror.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.netmirror.contract.Samples;
import org.netmirror.plugin.SeededContext;

/** The simulation behind examples/team-mail.csv: a jump, a kink and an odd day. */
final class TeamMail {
  private TeamMail() {}

  /**
   * Thirty people in three teams write for ten weeks. On 22 January five of the first team move to
   * the second; on 6 February all work together for a day; after 15 February the mail grows.
   */
  static String csv() {
    RandomGenerator random = new SeededContext(1).random(0);
    IntFunction<String> name = i -> List.of("sales", "dev", "ops").get(i / 10) + (i % 10 + 1);
    StringBuilder rows = new StringBuilder("date,sender,recipient\n");
    for (int day = 0; day < 70; day++) {
      int moved = day >= 21 ? 5 : 0;
      IntUnaryOperator team = i -> i < moved ? 1 : i / 10;
      double rate = 1 + 0.06 * Math.max(0, day - 45);
      boolean together = day == 36;
      LocalDate date = LocalDate.of(2024, 1, 1).plusDays(day);
      Samples.graph(
              30,
              false,
              (i, j) ->
                  together ? 0.5 : rate * (team.applyAsInt(i) == team.applyAsInt(j) ? 0.4 : 0.04),
              random)
          .forEachEdge(
              (i, j, weight) ->
                  rows.append(date + "," + name.apply(i) + "," + name.apply(j) + "\n"));
    }
    return rows.toString();
  }

  public static void main(String[] args) {
    System.out.print(csv());
  }
}
