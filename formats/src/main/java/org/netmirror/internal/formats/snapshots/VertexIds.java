package org.netmirror.internal.formats.snapshots;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final List<byte[]> ids = new ArrayList<>();

  /** Each key is followed by its vertex, in one cache line. */
  private long[] table = new long[1 << 10];

  /**
   * One more than the vertex of each short number seen so far. It is far smaller than the table, so
   * it stays in the cache.
   */
  private int[] byNumber = new int[0];

  public int size() {
    return ids.size();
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
    long key = length <= 8 ? EightBytes.at(bytes, from, length) : hash(bytes, from, to);
    int number = length < 8 ? EightBytes.number(key, length) : -1;
    if (number >= 0 && number < byNumber.length && byNumber[number] > 0) {
      return byNumber[number] - 1;
    }
    return findAndRemember(number, key, bytes, from, to);
  }

  private int findAndRemember(int number, long key, byte[] bytes, int from, int to) {
    int vertex = find(key, bytes, from, to);
    // Large numbers among few ids would make the array sparse.
    if (number >= 0 && number < 64 * ids.size()) {
      byNumber =
          number < byNumber.length ? byNumber : Arrays.copyOf(byNumber, number + number / 2 + 1);
      byNumber[number] = vertex + 1;
    }
    return vertex;
  }

  private int find(long key, byte[] bytes, int from, int to) {
    boolean brief = to - from <= 8;
    int slot = slot(key);
    for (; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      if (table[slot] == key) {
        int vertex = (int) table[slot + 1];
        if (brief || Arrays.equals(ids.get(vertex), 0, ids.get(vertex).length, bytes, from, to)) {
          return vertex;
        }
      }
    }
    return add(slot, key, Arrays.copyOfRange(bytes, from, to));
  }

  /** Returns the ids as text, and warns if that took a guess. */
  public List<String> names(ReadingLog log) {
    return IdSpellings.names(ids, log);
  }

  /**
   * Returns the one spelling of what looks alike: accents composed, and no-break spaces as spaces.
   */
  static String canonical(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFC).replace('\u00a0', ' ').strip();
  }

  private int add(int slot, long key, byte[] id) {
    if (ids.size() == NetworkSeries.MAX_VERTICES) {
      throw new BadInputException(
          "the input has more than "
              + Numbers.count(NetworkSeries.MAX_VERTICES, "vertex")
              + ", which is the limit");
    }
    table[slot] = key;
    table[slot + 1] = ids.size();
    ids.add(id);
    if (4 * ids.size() > table.length) {
      grow();
    }
    return ids.size() - 1;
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
