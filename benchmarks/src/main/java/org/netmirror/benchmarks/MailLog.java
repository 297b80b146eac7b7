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
 * three times as fast after the week with index 60. On request, a ring of addresses starts to write
 * to each other after the week with index 80, and leaves the other mails as they are.
 */
public final class MailLog {
  private static final int PEOPLE = 100_000;
  private static final int DIVISION = PEOPLE / 8;
  private static final int WEEKS = 104;
  private static final int KINK = 60;
  private static final int RING_AFTER = 80;

  /** The chance of a mail between two of the ring in a week, as in the model {@code company}. */
  private static final double RING_CHANCE = 0.6;

  private static final int DAY = 86_400;
  private static final LocalDate START = LocalDate.of(2022, 1, 3);

  private final SplittableRandom random = new SplittableRandom(1);

  /** The activity of all people before each. */
  private final double[] before = new double[PEOPLE + 1];

  private final SplittableRandom ringRandom = new SplittableRandom(2);
  private final int[] ring;

  private MailLog(int ringSize) {
    ring = ringRandom.ints(0, PEOPLE).distinct().limit(ringSize).toArray();
    for (int i = 0; i < PEOPLE; i++) {
      before[i + 1] = before[i] + Math.exp(random.nextGaussian());
    }
  }

  /**
   * Takes the file, and the rows of the first week; 100,000 make 13 million in all. A third
   * argument is the size of the ring, whose addresses are printed.
   */
  public static void main(String[] arguments) throws IOException {
    MailLog log = new MailLog(arguments.length > 2 ? Integer.parseInt(arguments[2]) : 0);
    try (Writer out = Files.newBufferedWriter(Path.of(arguments[0]))) {
      log.write(out, Integer.parseInt(arguments[1]));
    }
    Arrays.stream(log.ring).mapToObj(MailLog::address).forEach(System.out::println);
  }

  private static String address(int person) {
    return "user" + person * 7919L % 1_000_003 + "@corp.example";
  }

  private void write(Writer out, int firstRows) throws IOException {
    List<String> addresses = IntStream.range(0, PEOPLE).mapToObj(i -> "," + address(i)).toList();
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
      if (week > RING_AFTER) {
        writeRing(out, days.get(6) + clocks.get(DAY - 1), addresses);
      }
    }
  }

  private void writeRing(Writer out, String time, List<String> addresses) throws IOException {
    for (int a = 0; a < ring.length; a++) {
      for (int b = 0; b < a; b++) {
        if (ringRandom.nextDouble() < RING_CHANCE) {
          boolean reply = ringRandom.nextBoolean();
          out.write(
              time
                  + addresses.get(ring[reply ? b : a])
                  + addresses.get(ring[reply ? a : b])
                  + "\n");
        }
      }
    }
  }

  private int among(int from, int to) {
    int found = Arrays.binarySearch(before, from, to, random.nextDouble(before[from], before[to]));
    return found >= 0 ? found : -found - 2;
  }
}
