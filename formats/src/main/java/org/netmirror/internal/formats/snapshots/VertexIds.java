package org.netmirror.internal.formats.snapshots;

import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.EightBytes;

/**
 * Numbers the vertex ids in order of appearance. Here an id is its bytes, so 007 and 7 differ;
 * {@link IdSpellings} later joins those that are one name.
 *
 * <p>It is an open-addressed table that is asked without making a String. An id of up to eight
 * bytes is its own key; a longer one is keyed by a hash whose lowest byte is zero, and compared in
 * full.
 */
public final class VertexIds {

  /** What starts the id of a target in two-mode data. */
  public static final String SECOND_MODE = "right ";

  /** Room after the text: a usual id ends within so many bytes. */
  private static final int AHEAD = 24;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private static final int MOST_TEXT = 2_000_000_000;

  /** All ids, one after another, which keeps them close together in the cache. */
  private byte[] text = new byte[1 << 10];

  private int[] starts = new int[1 << 6];
  private int size;

  /** Each key is followed by the start of its text and its vertex, in one cache line. */
  private long[] table = new long[1 << 10];

  /**
   * One more than the vertex of each short number seen so far. It is far smaller than the table, so
   * it stays in the cache.
   */
  private int[] byNumber = new int[0];

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  public int size() {
    return size;
  }

  public int intern(String id) {
    byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
    if (id.isEmpty() || id.indexOf(0) >= 0) {
      throw new BadInputException("a vertex has an empty or unreadable name");
    }
    return intern(Arrays.copyOf(bytes, bytes.length + 8), 0, bytes.length);
  }

  /** Takes an id that is not empty, from an array with eight bytes of room after its start. */
  public int intern(byte[] bytes, int from, int to) {
    int length = to - from;
    long key = key(bytes, from, to);
    int number = length < 8 ? EightBytes.number(key, length) : -1;
    if (number >= 0 && number < byNumber.length && byNumber[number] > 0) {
      return byNumber[number] - 1;
    }
    return findAndRemember(number, key, bytes, from, to);
  }

  /** Takes the ids of a later piece of the input, and returns their numbers here. */
  public int[] internAll(VertexIds later) {
    return IntStream.range(0, later.size)
        .map(vertex -> intern(later.text, later.starts[vertex], later.starts[vertex + 1] - 1))
        .toArray();
  }

  private int findAndRemember(int number, long key, byte[] bytes, int from, int to) {
    int vertex = find(key, bytes, from, to);
    // Large numbers among few ids would make the array sparse.
    if (number >= 0 && number < 64L * size) {
      byNumber =
          number < byNumber.length ? byNumber : Arrays.copyOf(byNumber, number + number / 2 + 1);
      byNumber[number] = vertex + 1;
    }
    return vertex;
  }

  static long key(byte[] bytes, int from, int to) {
    return to - from <= 8 ? EightBytes.at(bytes, from, to - from) : hash(bytes, from, to);
  }

  /** Brings what {@link #find} will read for some keys into the cache. */
  void fetch(long[] keys, int count) {
    int[] places = new int[count];
    for (int k = 0; k < count; k++) {
      places[k] = (int) (table[slot(keys[k]) + 1] >>> 32);
    }
    int sum = 0;
    for (int k = 0; k < count; k++) {
      sum += text[places[k]] + text[places[k] + AHEAD];
    }
    fetched += sum;
  }

  int find(long key, byte[] bytes, int from, int to) {
    boolean brief = to - from <= 8;
    int slot = slot(key);
    for (; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      if (table[slot] == key) {
        if (brief || standsAt((int) (table[slot + 1] >>> 32), bytes, from, to)) {
          return (int) table[slot + 1];
        }
      }
    }
    return add(slot, key, Arrays.copyOfRange(bytes, from, to));
  }

  /**
   * Compares a long id with the one at a place in the text. No id holds the zero that ends each.
   */
  private boolean standsAt(int place, byte[] bytes, int from, int to) {
    int length = to - from;
    if (length >= text.length - place) {
      return false;
    }
    long difference = text[place + length];
    for (int at = 0; at < length; at += 8) {
      int word = Math.min(at, length - 8);
      difference |= EightBytes.at(text, place + word, 8) ^ EightBytes.at(bytes, from + word, 8);
    }
    return difference == 0;
  }

  /** Returns the ids as text, and warns if that took a guess. */
  public List<String> names(ReadingLog log) {
    return IdSpellings.names(
        IntStream.range(0, size)
            .mapToObj(vertex -> Arrays.copyOfRange(text, starts[vertex], starts[vertex + 1] - 1))
            .toList(),
        log);
  }

  /**
   * Returns the one spelling of what looks alike: accents composed, and no-break spaces as spaces.
   */
  public static String canonical(String id) {
    return CharMatcher.ascii().matchesAllOf(id)
        ? id.strip()
        : Normalizer.normalize(id, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }

  /**
   * Returns what all spellings of an id share, so that another table can be matched to the
   * vertices.
   */
  public static String key(String id) {
    return IdSpellings.whole(canonical(id));
  }

  private int add(int slot, long key, byte[] id) {
    if (size == NetworkSeries.MAX_VERTICES) {
      throw new BadInputException(
          "the input has more than "
              + Numbers.count(NetworkSeries.MAX_VERTICES, "vertex")
              + ", which is the limit");
    }
    int start = starts[size];
    if (id.length > MOST_TEXT - start) {
      throw new BadInputException(
          "the distinct vertex ids take more than 2 GB, which is the limit");
    }
    int end = start + id.length + 1;
    text =
        text.length > end + AHEAD
            ? text
            : Arrays.copyOf(text, (int) Math.min(2L * end, MOST_TEXT + 1) + AHEAD + 1);
    System.arraycopy(id, 0, text, start, id.length);
    table[slot] = key;
    table[slot + 1] = (long) start << 32 | size++;
    starts = size < starts.length ? starts : Arrays.copyOf(starts, 2 * size);
    starts[size] = end;
    if (4 * size > table.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int slot = slot(old[from]);
        while (table[slot] != 0) {
          slot = (slot + 2) & (table.length - 1);
        }
        System.arraycopy(old, from, table, slot, 2);
      }
    }
  }

  private int slot(long key) {
    return (int) (((key ^ (key >>> 29)) * GOLDEN) >>> (Long.numberOfLeadingZeros(table.length) + 1))
        & ~1;
  }

  private static long hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    for (int at = from; at < to; at += 8) {
      hash = Long.rotateLeft((hash ^ EightBytes.at(bytes, Math.min(at, to - 8), 8)) * GOLDEN, 31);
    }
    return (hash & ~0xffL) | 0x100;
  }
}
