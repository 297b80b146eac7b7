package org.netmirror.internal.formats.parquet;

import com.google.common.base.Utf8;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;

/** Writes a column's current value as text, by its logical type. */
final class ValueText {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private ValueText() {}

  static String of(ColumnReader column) {
    PrimitiveType type = column.getDescriptor().getPrimitiveType();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> column.getBoolean() ? "1" : "0";
      case INT32 -> integer(column.getInteger(), 0xffff_ffffL, type);
      case INT64 -> integer(column.getLong(), -1L, type);
      case FLOAT -> real(Float.toString(column.getFloat()));
      case DOUBLE -> real(Double.toString(column.getDouble()));
      case INT96 -> {
        ByteBuffer bytes =
            ByteBuffer.wrap(column.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
        yield Instant.ofEpochSecond(
                86_400 * (bytes.getInt(8) - JULIAN_DAY_OF_1970), bytes.getLong(0))
            .toString();
      }
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(column.getBinary(), type);
    };
  }

  private static String integer(long value, long bits, PrimitiveType type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (logical instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value).toString();
    }
    if (logical instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation stamp) {
      return Instant.EPOCH.plus(value, unit(stamp.getUnit())).toString();
    }
    if (logical instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(
          LocalTime.MIDNIGHT.plus(value, unit(time.getUnit())));
    }
    if (logical instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return plain(BigDecimal.valueOf(value, decimal.getScale()));
    }
    return logical instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole
            && !whole.isSigned()
        ? Long.toUnsignedString(value & bits)
        : Long.toString(value);
  }

  private static String bytes(Binary value, PrimitiveType type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    byte[] bytes = value.getBytes();
    if (logical instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return plain(new BigDecimal(new BigInteger(bytes), decimal.getScale()));
    }
    if (logical instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
      return real(type.stringifier().stringify(value));
    }
    if (logical instanceof LogicalTypeAnnotation.UUIDLogicalTypeAnnotation) {
      return type.stringifier().stringify(value);
    }
    // Decoding raw bytes as text would give different ids one name.
    return Utf8.isWellFormed(bytes) && (logical != null || !hasControl(bytes))
        ? new String(bytes, StandardCharsets.UTF_8)
        : "0x" + HexFormat.of().formatHex(bytes);
  }

  private static boolean hasControl(byte[] bytes) {
    for (byte b : bytes) {
      if (b >= 0 && b < ' ') {
        return true;
      }
    }
    return false;
  }

  /** NaN is how pandas marks a missing number. */
  private static String real(String number) {
    if (number.indexOf('E') < 0 && !number.endsWith(".0") && !number.equals("NaN")) {
      return number;
    }
    return number.equals("NaN")
        ? ""
        : number.endsWith("Infinity") ? number : plain(new BigDecimal(number));
  }

  private static String plain(BigDecimal number) {
    // A damaged scale must not be written out as a billion zeros.
    return Math.abs(number.scale()) > 100
        ? number.toString()
        : number.stripTrailingZeros().toPlainString();
  }

  private static ChronoUnit unit(LogicalTypeAnnotation.TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> ChronoUnit.MILLIS;
      case MICROS -> ChronoUnit.MICROS;
      case NANOS -> ChronoUnit.NANOS;
    };
  }
}
