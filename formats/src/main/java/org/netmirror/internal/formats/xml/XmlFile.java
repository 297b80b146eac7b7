package org.netmirror.internal.formats.xml;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** The elements of an XML file, in bounded memory. Entities are refused, and nothing is opened. */
public final class XmlFile {
  /** Characters from one tag to the next; yEd embeds whole images. */
  private static final int LONGEST = 16 << 20;

  private static final int DEEPEST = 100;
  private static final int MOST_NAMES = 10_000;

  private final Format.Input file;
  private final Metered text;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;

  /** Reads a file from its root element on. */
  public interface Parser<T> {
    /** Returns what the file holds. */
    T parse(XmlFile xml) throws XMLStreamException;
  }

  private XmlFile(Format.Input file, Metered text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    this.file = file;
    this.text = text;
    this.xml = factory.createXMLStreamReader(text);
  }

  /** Tells whether a file starts as XML or HTML does. */
  public static boolean resembles(Format.Input file) throws IOException {
    return Texts.head(file)
        .matches("(?s)<(\\?xml|graphml|gexf|html|!--|!doctype|[\\w:]+\\s+[\\w:]+=[\"']).*");
  }

  /** Returns the name of the root element. */
  public static String root(Format.Input file) throws IOException {
    return parse(file, "XML", XmlFile::name);
  }

  /** Runs a parser, and then checks the rest of the file if the parser left the root element. */
  public static <T> T parse(Format.Input file, String format, Parser<T> parser) throws IOException {
    try (Metered in = new Metered(file)) {
      XmlFile xml = new XmlFile(file, in);
      xml.child(0);
      T result = parser.parse(xml);
      while (xml.depth == 0 && xml.xml.hasNext()) {
        xml.next();
      }
      return result;
    } catch (XMLStreamException e) {
      String problem =
          e.getNestedException() instanceof CharacterCodingException
              ? "its bytes are not in the encoding that it declares"
              : e.getNestedException() instanceof IOException
                  ? "it is cut off or damaged"
                  : reason(e);
      throw file.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "not valid " + format + ": " + problem);
    } catch (MissingResourceException e) {
      // The JDK lacks the message for a bad character in a document type.
      throw file.error("not valid " + format + ": its DOCTYPE is damaged");
    }
  }

  /** Returns the parser's reason without the place, which the exception puts before any reason. */
  private static String reason(XMLStreamException e) {
    String place =
        e.getLocation() == null ? "" : new XMLStreamException("", e.getLocation()).getMessage();
    return String.valueOf(e.getMessage()).substring(String.valueOf(place).length());
  }

  /** Returns how deep the current element lies; the root has depth 1. */
  public int depth() {
    return depth;
  }

  /** Moves to the next child of the element at a depth, if it has one more. */
  public boolean child(int parent) throws XMLStreamException {
    while (descendant(parent)) {
      if (depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element anywhere inside the one at a depth, if there is one more. */
  public boolean descendant(int parent) throws XMLStreamException {
    while (depth >= parent && xml.hasNext()) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Returns the name of the current element, without its prefix. */
  public String name() {
    return xml.getLocalName();
  }

  /** Returns the text of the current element, without that of its children, and leaves it. */
  public String text() throws XMLStreamException {
    return verbatim().strip();
  }

  /** Does as {@link #text} does, but keeps the white space at both ends. */
  public String verbatim() throws XMLStreamException {
    StringBuilder content = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (depth == own
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        content.append(xml.getText());
        if (content.length() > LONGEST) {
          throw tooLong(file);
        }
      }
    }
    return content.toString();
  }

  /** Returns an attribute of the current element, or a fallback. */
  public String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
  }

  /** Returns an attribute that the current element must have. */
  public String attribute(String name) {
    String value = attribute(name, "");
    if (value.isEmpty()) {
      throw error("<%s> lacks its '%s'", name(), name);
    }
    return value;
  }

  /** Returns an error about the current line. */
  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return new Refusal(new Place(file.name(), xml.getLocation().getLineNumber()), template, values);
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      text.sinceTag = 0;
      // The parser keeps every name that it has met.
      names.add(name());
      for (int k = 0; k < xml.getAttributeCount(); k++) {
        names.add(xml.getAttributeLocalName(k));
      }
      for (int k = 0; k < xml.getNamespaceCount(); k++) {
        names.add(xml.getNamespacePrefix(k) + " " + xml.getNamespaceURI(k));
      }
      if (++depth > DEEPEST || names.size() > MOST_NAMES) {
        throw error(
            "the limits for XML are %s levels and %s different names of elements and attributes",
            DEEPEST, Numbers.grouped(MOST_NAMES));
      }
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private static BadInputException tooLong(Format.Input file) {
    return new Refusal(
        new Place(file.name()),
        "a tag, text or comment is longer than the limit of %s MB; save the graph without it",
        LONGEST >> 20);
  }

  /** The parser buffers a whole attribute or comment, so its length is bounded from outside. */
  private static final class Metered extends Reader {
    private final Format.Input file;
    private final Reader in;
    private long sinceTag;

    Metered(Format.Input file) throws IOException {
      this.file = file;
      // UTF-16 has been turned into UTF-8 already, so only a declared code page matters.
      boolean legacy =
          Texts.head(file).matches("(?s)[^>]*encoding=.(iso-8859-1|latin1|windows-1252)['\"].*");
      this.in =
          new InputStreamReader(
              Texts.open(file), (legacy ? Decoding.LEGACY : StandardCharsets.UTF_8).newDecoder());
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      sinceTag += count;
      if (sinceTag > LONGEST) {
        throw tooLong(file);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
