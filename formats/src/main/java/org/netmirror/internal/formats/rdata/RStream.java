package org.netmirror.internal.formats.rdata;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;

/**
 * Parses R's serialisation (XDR or ASCII, versions 2 and 3) into plain data. Code and environments
 * are passed over; nothing is evaluated.
 */
final class RStream {
  private static final int MAX_DEPTH = 500;

  /** The heap that the parts of the data take, at the least. */
  private static final int BYTES_AN_OBJECT = 220;

  private static final int BYTES_A_NUMBER = 16;
  private static final int BYTES_A_STRING = 48;

  /** Ids repeat down a column; this many of them are kept once only. */
  private static final int SHARED_STRINGS = 100_000;

  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;
  private static final int LATIN_1 = 1 << 14;

  private static final int SYMBOL = 1;
  private static final int PAIRLIST = 2;
  private static final int CLOSURE = 3;
  private static final int ENVIRONMENT = 4;
  private static final int PROMISE = 5;
  private static final int CALL = 6;
  private static final int SPECIAL = 7;
  private static final int BUILTIN = 8;
  private static final int CHARACTERS = 9;
  private static final int LOGICAL = 10;
  private static final int INTEGER = 13;
  private static final int REAL = 14;
  private static final int COMPLEX = 15;
  private static final int STRINGS = 16;
  private static final int DOTS = 17;
  private static final int LIST = 19;
  private static final int EXPRESSION = 20;
  private static final int BYTECODE = 21;
  private static final int POINTER = 22;
  private static final int WEAK_REFERENCE = 23;
  private static final int RAW = 24;
  private static final int S4 = 25;
  private static final int ALTERNATIVE = 238;
  private static final int ATTRIBUTED_PAIRLIST = 239;
  private static final int ATTRIBUTED_CALL = 240;
  private static final int SHARED_CODE_USE = 243;
  private static final int SHARED_CODE = 244;
  private static final int PERSISTENT = 247;
  private static final int PACKAGE = 248;
  private static final int NAMESPACE = 249;

  private static final int NULL = 254;
  private static final int REFERENCE = 255;

  /** NULL, the empty, base and global environments, and markers of missing values. */
  private static final Set<Integer> WITHOUT_CONTENT = Set.of(241, 242, 250, 251, 252, 253, NULL);

  private final InputFile file;
  private final RInput in;
  private final List<RValue> references = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private long room = Runtime.getRuntime().maxMemory() / 4 * 3;

  private RStream(InputFile file, RInput in) {
    this.file = file;
    this.in = in;
  }

  /** Returns the object of an .rds file, or the pairlist of the variables in an .RData file. */
  static RValue read(InputFile file) throws IOException {
    try (DataInputStream bytes = new DataInputStream(new BufferedInputStream(file.open()))) {
      String head = file.head();
      int form = head.startsWith("R") ? head.indexOf('\n') + 1 : 0;
      bytes.skipNBytes(form + 2L);
      RInput in =
          head.charAt(form) == 'A' ? new RInput.Ascii(bytes, file) : new RInput.Binary(bytes);
      RStream stream = new RStream(file, in);
      int version = in.integer();
      // The versions of R that wrote it, and that can read it.
      in.integer();
      in.integer();
      if (version == 3) {
        stream.text(0);
      }
      RValue root = stream.value(0);
      if (!in.ended()) {
        throw file.error("more data follows the R object; the file is damaged");
      }
      return root;
    }
  }

  private RValue value(int depth) throws IOException {
    return value(in.integer(), depth);
  }

  private RValue value(int flags, int depth) throws IOException {
    descend(depth);
    spend(BYTES_AN_OBJECT);
    int type = flags & 0xff;
    RValue value = new RValue();
    if (WITHOUT_CONTENT.contains(type)) {
      value.isNull = type == NULL;
      return value;
    }
    switch (type) {
      case REFERENCE -> {
        return reference(flags >>> 8 == 0 ? in.integer() : flags >>> 8);
      }
      case PAIRLIST, CALL, CLOSURE, PROMISE, DOTS -> {
        return pairlist(flags, depth);
      }
      case ALTERNATIVE -> {
        return alternative(depth);
      }
      case SYMBOL, ENVIRONMENT, NAMESPACE, PACKAGE, PERSISTENT -> {
        return referable(type, depth);
      }
      case CHARACTERS -> text(flags);
      case STRINGS -> strings(value);
      case LOGICAL, INTEGER, REAL -> numbers(value, type == REAL);
      case LIST, EXPRESSION -> {
        for (int left = length(); left > 0; left--) {
          value.items.add(value(depth + 1));
        }
      }
      case RAW -> in.skipRaw(length());
      case COMPLEX -> {
        for (int left = length(); left > 0; left--) {
          in.numbers(2, true, unused -> {});
        }
      }
      case SPECIAL, BUILTIN -> text(0);
      case BYTECODE -> {
        in.integer();
        skipBytecode(depth + 1);
      }
      case POINTER -> {
        references.add(new RValue());
        value(depth + 1);
        value(depth + 1);
      }
      case WEAK_REFERENCE -> references.add(new RValue());
      case S4 -> {}
      default ->
          throw file.error(
              "it holds an unknown kind of R object (type %s), or is damaged; save the matrices"
                  + " alone, with saveRDS",
              type);
    }
    if ((flags & HAS_ATTRIBUTES) != 0) {
      value.attributes.putAll(byTag(value(depth + 1)));
    }
    return value;
  }

  private void descend(int depth) {
    if (depth > MAX_DEPTH) {
      throw file.error("its R objects are nested past the limit of " + MAX_DEPTH + " levels");
    }
  }

  private void spend(long bytes) {
    room -= bytes;
    if (room < 0) {
      throw file.error(
          "its R objects are too large for Java's memory limit; save the networks alone with"
              + " saveRDS, or give it more, as in JAVA_OPTS=-Xmx8g");
    }
  }

  /** Passes over instructions and their constants, which have an encoding of their own. */
  private void skipBytecode(int depth) throws IOException {
    value(depth);
    for (int left = length(); left > 0; left--) {
      int type = in.integer();
      if (type == BYTECODE) {
        skipBytecode(depth + 1);
      } else {
        skipCode(type, depth + 1);
      }
    }
  }

  private void skipCode(int first, int depth) throws IOException {
    for (int type = first; type != SHARED_CODE_USE; type = in.integer()) {
      if (type == SHARED_CODE) {
        in.integer();
        type = in.integer();
      }
      if (type == ATTRIBUTED_CALL || type == ATTRIBUTED_PAIRLIST) {
        value(depth);
      } else if (type != CALL && type != PAIRLIST) {
        value(depth);
        return;
      }
      value(depth);
      skipCode(in.integer(), depth + 1);
    }
    in.integer();
  }

  private RValue reference(int number) {
    if (number < 1 || number > references.size()) {
      throw file.error("it is damaged: a reference leads nowhere");
    }
    return references.get(number - 1);
  }

  private RValue referable(int type, int depth) throws IOException {
    RValue value = new RValue();
    references.add(value);
    int flags = in.integer();
    if (type == SYMBOL) {
      value.strings.add(text(flags));
      spend(value.string(0).length());
    } else if (type == ENVIRONMENT) {
      for (int part = 0; part < 4; part++) {
        value(depth + 1);
      }
    } else {
      strings(value);
    }
    return value;
  }

  private RValue pairlist(int firstFlags, int depth) throws IOException {
    RValue list = new RValue();
    int flags = firstFlags;
    do {
      if ((flags & HAS_ATTRIBUTES) != 0) {
        value(depth + 1);
      }
      list.strings.add((flags & HAS_TAG) != 0 ? value(depth + 1).string(0) : "");
      list.items.add(value(depth + 1));
      flags = in.integer();
    } while ((flags & 0xff) == PAIRLIST);
    RValue tail = value(flags, depth + 1);
    if (tail.length() > 0) {
      list.items.add(tail);
    }
    return list;
  }

  /** Expands R's compact forms: ranges, numbers that stand for strings, and wrapped vectors. */
  private RValue alternative(int depth) throws IOException {
    String kind = value(depth + 1).item(0).string(0);
    RValue state = value(depth + 1);
    RValue value = kind.startsWith("wrap_") ? state.item(0) : new RValue();
    if (kind.startsWith("compact_")) {
      value.setRange((int) Math.max(0, state.number(0)), state.number(1), state.number(2));
      value.real = kind.equals("compact_realseq");
    } else if (kind.equals("deferred_string")) {
      spend(Integer.BYTES * 2L * state.item(0).length());
      value.strings = RColumn.asCharacter(state.item(0), (int) state.item(1).number(0));
    }
    value.attributes.putAll(byTag(value(depth + 1)));
    return value;
  }

  private void numbers(RValue value, boolean real) throws IOException {
    value.real = real;
    in.numbers(
        length(),
        real,
        number -> {
          int before = value.stored();
          value.addNumber(number);
          spend((long) BYTES_A_NUMBER * (value.stored() - before));
        });
  }

  private void strings(RValue value) throws IOException {
    for (int left = length(); left > 0; left--) {
      String text = text(in.integer());
      String known =
          shared.size() < SHARED_STRINGS ? shared.putIfAbsent(text, text) : shared.get(text);
      spend(Integer.BYTES * 2L + (known == null ? BYTES_A_STRING + text.length() : 0));
      value.strings.add(known == null ? text : known);
    }
  }

  /** NA reads as the empty string. */
  private String text(int flags) throws IOException {
    int length = in.integer();
    if (length < -1 || length > Limits.LINE) {
      throw file.error("it declares a string of absurd length");
    }
    byte[] bytes = in.string(Math.max(0, length));
    return (flags & LATIN_1) != 0
        ? new String(bytes, Decoding.LEGACY)
        : Decoding.narrow(bytes, 0, bytes.length);
  }

  private int length() throws IOException {
    int length = in.integer();
    if (length < 0) {
      throw file.error("it declares a vector past the limit of 2,147,483,647 elements");
    }
    return length;
  }

  private static Map<String, RValue> byTag(RValue pairlist) {
    Map<String, RValue> tagged = new LinkedHashMap<>();
    IntStream.range(0, pairlist.items.size())
        .forEach(k -> tagged.put(pairlist.string(k), pairlist.item(k)));
    return tagged;
  }
}
