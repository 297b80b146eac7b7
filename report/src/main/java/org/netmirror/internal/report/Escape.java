package org.netmirror.internal.report;

import com.google.common.html.HtmlEscapers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text as text. */
final class Escape {
  private Escape() {}

  /** Replaces the characters that XML cannot hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "\uFFFD");
  }

  static String html(String text) {
    return HtmlEscapers.htmlEscaper().escape(printable(text));
  }

  static String markdown(String text) {
    return printable(text).replace('\n', ' ').replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  static String latex(String text) {
    return Pattern.compile("[\\\\~^<>|#$%&_{}\\[\\]*]")
        .matcher(printable(text).replace('\n', ' '))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    switch (match.group()) {
                      case "\\" -> "\\textbackslash{}";
                      case "~" -> "\\textasciitilde{}";
                      case "^" -> "\\textasciicircum{}";
                      case "<" -> "\\textless{}";
                      case ">" -> "\\textgreater{}";
                      case "|" -> "\\textbar{}";
                      // At the start of a row these would be options of the line break before it.
                      case "[", "]", "*" -> "{" + match.group() + "}";
                      default -> "\\" + match.group();
                    }));
  }
}
