package org.netmirror.internal.report;

import com.google.common.html.HtmlEscapers;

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
    StringBuilder latex = new StringBuilder();
    for (char c : printable(text).replace('\n', ' ').toCharArray()) {
      latex.append(
          switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be options of the line break before it.
            case '[', ']', '*' -> "{" + c + "}";
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            default -> String.valueOf(c);
          });
    }
    return latex.toString();
  }
}
