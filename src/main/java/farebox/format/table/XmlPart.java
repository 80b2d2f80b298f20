package farebox.format.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import farebox.engine.model.InvalidInputException;
import farebox.format.file.FileBytes;
import farebox.format.file.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Walks through one XML file of a workbook. Names are compared without their namespaces, which are
 * all that tells Strict from Transitional Office Open XML here.
 */
final class XmlPart implements AutoCloseable {

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputFile part) {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      in = part.open();
      xml = factory.createXMLStreamReader(in);
    } catch (IOException | XMLStreamException unreadable) {
      throw damaged();
    }
  }

  static InvalidInputException damaged() {
    return FileBytes.fault(
        "The workbook is damaged.", "Open it, and save it again as an Excel workbook (.xlsx).");
  }

  /** Moves to the start of the next element with this name; false at the end of the part. */
  boolean find(String element) {
    while (nextWithin("")) {
      if (name().equals(element)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the start of the next element; false once {@code parent}, or the part, has ended. */
  boolean nextWithin(String parent) {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return true;
        }
        if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
          return false;
        }
      }
      return false;
    } catch (XMLStreamException malformed) {
      throw damaged();
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if the element does not have it. */
  String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** The text of an element that holds no other. */
  String text() {
    try {
      return xml.getElementText();
    } catch (XMLStreamException malformed) {
      throw damaged();
    }
  }

  /** The text of a string in runs of several styles, without its phonetic reading. */
  Cell richText() {
    String element = name();
    var text = new StringBuilder();
    while (nextWithin(element)) {
      if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("rPh")) {
        skip();
      }
    }
    return textCell(text.toString());
  }

  /** The cell for a text, in which a workbook writes a carriage return as _x000D_. */
  static Cell textCell(String text) {
    return Escapes.WORKBOOK.read(
        text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XmlPart::unescaped) : text);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private void skip() {
    String element = name();
    boolean inside = true;
    while (inside) {
      inside = nextWithin(element);
    }
  }

  private static String unescaped(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }
}
