package org.netmirror.cli;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewords messages for R or Python: flags become arguments, and temporary files the objects that
 * they hold.
 */
final class Dialect {
  /**
   * After a flag, these words are its value; so is whatever is quoted, in capitals, or holds a
   * digit or a sign.
   */
  private static final String WORDS =
      "auto|none|now|month|year|quarter|dmy|mdy|ymd|number|seconds|millis|excel|clock|point|comma|common|union|component|faq|closed|half-open|(?:partial-)?correlation|spark|Inf";

  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![\\w'-])--([a-z]+(?:-[a-z]+)*)(?:(?:=|\\s+)('[^'\\n]*'|(?:"
              + WORDS
              + "|[A-Z]+)(?![\\w,=:-]|,\\w)|(?!--)(?=[^\\s;)]*(?:[\\d=%]|[,:]\\S))[^\\s;()]*[^\\s;().,:]))?");

  private static final Set<String> WHOLE_NUMBERS =
      Set.of("window", "period", "run-length", "regimes", "threads", "replicates", "seed");

  private final boolean python;
  private final Map<String, String> names;
  private final Map<String, Boolean> takesValue;

  /** Takes the names of temporary paths, and for each flag whether it takes a value. */
  Dialect(String language, Map<String, String> names, Map<String, Boolean> takesValue) {
    this.python = language.equals("python");
    this.names = names;
    this.takesValue = takesValue;
  }

  String of(String message) {
    String plain =
        message
            .replaceAll("(?m)\\. \\S+ has the stack trace, and this runs the one case: .*", "")
            .replaceAll("option '(--[a-z-]+)'", "$1")
            .replace("the program failed", "it failed");
    String text =
        FLAG.matcher(plain)
            .replaceAll(
                flag ->
                    Matcher.quoteReplacement(argument(flag.group(1), flag.group(2), flag.group())));
    for (String path :
        names.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      String name = requireNonNull(names.get(path));
      if (python && path.endsWith(".csv")) {
        text =
            Pattern.compile(Pattern.quote(path) + ", line (\\d{1,18})")
                .matcher(text)
                .replaceAll(
                    line ->
                        Matcher.quoteReplacement(
                            name
                                + (line.group(1).equals("1")
                                    ? ""
                                    : ", row " + (Long.parseLong(line.group(1)) - 2))))
                .replace(" separated by commas", "");
      }
      text = text.replace(path + ", line 1:", path + ":").replace(path, name);
    }
    return text.replaceAll("\\s*See 'netmirror \\w+ --help'\\.", "")
        .replaceAll("'netmirror (analyze|detect|monitor)'", "$1()")
        .replace("JAVA_OPTS=-Xmx8g netmirror ...", "the environment variable JAVA_OPTS=-Xmx8g");
  }

  private String argument(String flag, @Nullable String value, String written) {
    Boolean valued = takesValue.get(flag);
    if (valued == null) {
      return written;
    }
    String name =
        flag.equals("undirected")
            ? "directed"
            : flag.equals("from") && python ? "from_" : flag.replace('-', '_');
    String equals = python ? "=" : " = ";
    if (!valued) {
      boolean on = !flag.equals("undirected");
      return name
          + equals
          + (python ? (on ? "True" : "False") : (on ? "TRUE" : "FALSE"))
          + written.substring(2 + flag.length());
    }
    if (value == null) {
      return "`" + name + "`";
    }
    String bare = value.replaceAll("^'|'$", "");
    return name
        + equals
        + ((WHOLE_NUMBERS.contains(flag) || flag.equals("level")) && bare.matches("[\\d.]+|N|K")
            ? bare
            : '"' + bare + '"');
  }
}
