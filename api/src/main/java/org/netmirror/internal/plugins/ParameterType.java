package org.netmirror.internal.plugins;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Plugin;

/** The types that a parameter may have, and how each is read from what a user wrote. */
enum ParameterType {
  INTEGER("integer"),
  NUMBER("number"),
  BOOLEAN("true|false"),
  TEXT("text"),
  CHOICE("choice"),
  NUMBERS("list of numbers"),
  TEXTS("list of texts"),
  PLUGIN("plugin"),
  PLUGINS("list of plugins");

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
    if (Kind.of(type).isPresent()) {
      return PLUGIN;
    }
    if (type == List.class && component.getGenericType() instanceof ParameterizedType) {
      Class<?> item = raw(item(component.getGenericType()));
      if (item == Double.class || item == String.class || Kind.of(item).isPresent()) {
        return item == Double.class ? NUMBERS : item == String.class ? TEXTS : PLUGINS;
      }
    }
    throw new Refusal(
        "the parameter %s has the unsupported type %s",
        component.getName(), component.getGenericType().getTypeName());
  }

  String describe(Type type) {
    return switch (this) {
      case CHOICE -> String.join("|", choices(raw(type)));
      case PLUGIN -> kind(type).key() + "|" + AUTO;
      case PLUGINS -> "list of " + kind(item(type)).key();
      default -> automatic(type) ? word + "|" + AUTO : word;
    };
  }

  @Nullable Object read(Type type, Object written, PluginSource source) {
    String text = written.toString().strip();
    if (automatic(type) && text.equalsIgnoreCase(AUTO)) {
      return null;
    }
    return switch (this) {
      case INTEGER -> integer(text, raw(type));
      case NUMBER -> number(text);
      case BOOLEAN -> Spelling.truth(text);
      case TEXT -> text.startsWith("(") ? unwrap(text) : text;
      case CHOICE ->
          Spelling.choose(
              "value", text, List.of(raw(type).getEnumConstants()), BadInputException::new);
      case NUMBERS ->
          Arrays.stream(unwrap(text).split("[,;/\\s]+"))
              .filter(item -> !item.isEmpty())
              .map(ParameterType::number)
              .toList();
      case TEXTS -> items(written).stream().map(Object::toString).toList();
      case PLUGIN -> plugin(type, written instanceof String ? unwrap(text) : written, source);
      case PLUGINS ->
          items(written).stream().map(each -> plugin(item(type), each, source)).toList();
    };
  }

  private boolean automatic(Type type) {
    return type == Integer.class || type == Double.class || this == PLUGIN;
  }

  /** In a list written as text, an item with commas stands in round brackets. */
  private static List<?> items(Object written) {
    if (written instanceof List<?> list) {
      return list;
    }
    String text = written.toString().strip();
    return written instanceof String
        ? Spec.splitOutsideBrackets(text.startsWith("[") ? unwrap(text) : text).stream()
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .map(item -> item.startsWith("(") ? unwrap(item) : item)
            .toList()
        : List.of(written);
  }

  private static Plugin plugin(Type declared, Object written, PluginSource source) {
    Plugin plugin = source.create(kind(declared), written);
    PluginType type = PluginType.of(plugin);
    if (!TypeToken.of(declared).isSupertypeOf(plugin.getClass())) {
      throw new Refusal(
          "%s does not fit here: it takes %s, and a %s is needed",
          type.name(),
          type.input().getSimpleName(),
          declared.getTypeName().replaceAll("\\w+\\.", ""));
    }
    return plugin;
  }

  private static Kind kind(Type type) {
    return Kind.of(raw(type)).orElseThrow();
  }

  private static Type item(Type list) {
    return ((ParameterizedType) list).getActualTypeArguments()[0];
  }

  private static Class<?> raw(Type type) {
    return type instanceof ParameterizedType generic
        ? raw(generic.getRawType())
        : type instanceof Class<?> plain ? plain : TypeToken.of(type).getRawType();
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
