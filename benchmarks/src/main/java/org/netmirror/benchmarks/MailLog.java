package org.netmirror.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Writes a mail log as companies keep it: ISO times, and 100,000 addresses in 8 divisions with
 * log-normal activity. Seven mails of ten stay in their division. The volume grows steadily, and
 * three times as fast after the week with index 60.
 */
public final class MailLog {
  private static final int PEOPLE = 100_000;
  private static final int DIVISION = PEOPLE / 8;
  private static final int WEEKS = 104;
  private static final int KINK = 60;
  private static final int DAY = 86_400;
  private static final LocalDate START = LocalDate.of(2022, 1, 3);

  private final SplittableRandom random = new SplittableRandom(1);

  /** The activity of all people before each. */
  private final double[] before = new double[PEOPLE + 1];

  private MailLog() {
    for (int i = 0; i < PEOPLE; i++) {
      before[i + 1] = before[i] + Math.exp(random.nextGaussian());
    }
  }

  /** Takes the file, and the rows of the first week; 100,000 make 13 million in all. */
  public static void main(String[] arguments) throws IOException {
    try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
      new MailLog().write(out, Integer.parseInt(arguments[1]));
    }
  }

  private void write(Writer out, int firstRows) throws IOException {
    List<String> addresses =
        IntStream.range(0, PEOPLE)
            .mapToObj(i -> ",user" + i * 7919L % 1_000_003 + "@corp.example")
            .toList();
    List<String> clocks =
        IntStream.range(0, DAY)
            .mapToObj(
                second -> LocalTime.ofSecondOfDay(second).format(DateTimeFormatter.ISO_LOCAL_TIME))
            .toList();
    out.write("timestamp,sender,recipient\n");
    for (int week = 0; week < WEEKS; week++) {
      int rows = (int) (firstRows * (1 + 0.004 * week + 0.008 * Math.max(0, week - KINK)));
      List<String> days =
          START
              .plusWeeks(week)
              .datesUntil(START.plusWeeks(week + 1L))
              .map(day -> day + "T")
              .toList();
      for (int second : random.ints(rows, 0, 7 * DAY).sorted().toArray()) {
        int sender = among(0, PEOPLE);
        int first = sender - sender % DIVISION;
        int recipient =
            random.nextDouble() < 0.7 ? among(first, first + DIVISION) : among(0, PEOPLE);
        out.write(
            days.get(second / DAY)
                + clocks.get(second % DAY)
                + addresses.get(sender)
                + addresses.get(recipient)
                + "\n");
      }
    }
  }

  private int among(int from, int to) {
    int found = Arrays.binarySearch(before, from, to, random.nextDouble(before[from], before[to]));
    return found >= 0 ? found : -found - 2;
  }
}
