package org.netmirror.internal.catalog;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.text.Spelling;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;

/** The types that a parameter may have, and how each is read from what a user wrote. */
enum ParameterType {
  INTEGER("integer"),
  NUMBER("number"),
  BOOLEAN("true|false"),
  TEXT("text"),
  CHOICE("choice"),
  NUMBERS("list of numbers"),
  MODEL("model");

  static final String AUTO = "auto";

  private final String word;

  ParameterType(String word) {
    this.word = word;
  }

  static ParameterType of(RecordComponent component) {
    Class<?> type = component.getType();
    if (type == int.class || type == long.class || type == Integer.class) {
      return INTEGER;
    }
    if (type == double.class || type == Double.class) {
      return NUMBER;
    }
    if (type == boolean.class) {
      return BOOLEAN;
    }
    if (type == String.class) {
      return TEXT;
    }
    if (type.isEnum()) {
      return CHOICE;
    }
    if (type == Model.class) {
      return MODEL;
    }
    if (component.getGenericType().getTypeName().equals("java.util.List<java.lang.Double>")) {
      return NUMBERS;
    }
    throw new BadInputException(
        "the parameter "
            + component.getName()
            + " has the unsupported type "
            + component.getGenericType().getTypeName());
  }

  String describe(Class<?> type) {
    return this == CHOICE
        ? String.join("|", choices(type))
        : automatic(type) ? word + "|" + AUTO : word;
  }

  @Nullable Object read(Class<?> type, Object written, Function<Object, Plugin> models) {
    String text = written.toString().strip();
    if (automatic(type) && text.equalsIgnoreCase(AUTO)) {
      return null;
    }
    return switch (this) {
      case INTEGER -> integer(text, type);
      case NUMBER -> number(text);
      case BOOLEAN -> Spelling.choose("value", text, List.of(false, true), BadInputException::new);
      case TEXT -> text.startsWith("(") ? unwrap(text) : text;
      case CHOICE ->
          Spelling.choose("value", text, List.of(type.getEnumConstants()), BadInputException::new);
      case NUMBERS ->
          Arrays.stream(unwrap(text).split("[,;/\\s]+"))
              .filter(item -> !item.isEmpty())
              .map(ParameterType::number)
              .toList();
      case MODEL -> models.apply(written instanceof Map ? written : unwrap(text));
    };
  }

  private static boolean automatic(Class<?> type) {
    return type == Integer.class || type == Double.class || type == Model.class;
  }

  private static List<String> choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants()).map(Spelling::of).toList();
  }

  private static Object integer(String text, Class<?> type) {
    try {
      BigDecimal value = new BigDecimal(text);
      if (type == long.class) {
        return value.longValueExact();
      }
      return value.intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new BadInputException(
          "expected a whole number within range, found " + Spelling.quote(text), e);
    }
  }

  private static double number(String text) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isInfinite(value)) {
        throw new BadInputException(Spelling.quote(text) + " is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "expected a number such as 0.5, found " + Spelling.quote(text), e);
    }
  }

  private static String unwrap(String text) {
    return text.matches("(?s)[(\\[].*[)\\]]") ? text.substring(1, text.length() - 1) : text;
  }
}
