package farebox.format.table;

import farebox.format.file.InputFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/**
 * The sheets of an Excel workbook (ECMA-376), and what their cells refer to. It is read here since
 * the streaming libraries tell neither a formula's error from its text nor which cells are merged.
 */
final class Workbook {

  /** Days from the start of the 1900 date system to that of the 1904 system. */
  private static final int DAYS_TO_1904 = 1462;

  /** A smaller value is a time or a duration, which is the same in both date systems. */
  private static final int FIRST_DATE = 366;

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i:general)");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");

  private record Relation(String type, String target) {}

  /** One worksheet. */
  record Sheet(Workbook workbook, String name, boolean hidden, InputFile part)
      implements TableSource {

    @Override
    public boolean decimalPoint() {
      return false;
    }

    @Override
    public RowCursor open() {
      return new SheetCursor(workbook, part);
    }
  }

  private final Map<String, InputFile> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> sharedStrings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final BitSet percentStyles = new BitSet();
  private boolean from1904;
  private boolean uncalculated;

  Workbook(List<InputFile> files) {
    files.forEach(file -> parts.put(file.name().replace('\\', '/'), file));
    String main =
        relationsOf("").values().stream()
            .filter(relation -> relation.type().endsWith("/officeDocument"))
            .map(Relation::target)
            .findFirst()
            .orElse("xl/workbook.xml");
    Map<String, Relation> relations = relationsOf(main);
    readSheets(part(main), relations);
    for (Relation relation : relations.values()) {
      InputFile part = parts.get(relation.target());
      if (part != null && relation.type().endsWith("/sharedStrings")) {
        // They are held in memory, so they are subject to the limit on a file's size.
        readSharedStrings(InputFile.of(part.name(), part.bytes()));
      } else if (part != null && relation.type().endsWith("/styles")) {
        readStyles(part);
      }
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** Every sheet, read whole. */
  Tables tables() {
    var count = new CellCount();
    List<Table> visible = new ArrayList<>();
    List<Table> hidden = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (RowCursor cursor = sheet.open()) {
        (sheet.hidden() ? hidden : visible).add(new Table(sheet.name(), count.rows(cursor), false));
      }
    }
    return visible.stream().allMatch(Table::isEmpty) && !hidden.isEmpty()
        ? new Tables(hidden, List.of())
        : new Tables(visible, hidden, List.of());
  }

  Cell sharedString(int index) {
    if (index < 0 || index >= sharedStrings.size()) {
      throw XmlPart.damaged();
    }
    return sharedStrings.get(index);
  }

  /** A number, or a date if that is how its style shows it. */
  Cell number(double value, int style) {
    if (style < 0 || !dateStyles.get(style)) {
      return new Cell.Numeric(value, style >= 0 && percentStyles.get(style));
    }
    return new Cell.Moment(from1904 && value >= FIRST_DATE ? value + DAYS_TO_1904 : value);
  }

  /** Whether its writer left the formulas for a spreadsheet to calculate. */
  boolean isUncalculated() {
    return uncalculated;
  }

  private InputFile part(String path) {
    InputFile part = parts.get(path);
    if (part == null) {
      throw XmlPart.damaged();
    }
    return part;
  }

  /** The parts that one refers to, by their ids. The empty path is the package itself. */
  private Map<String, Relation> relationsOf(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    InputFile list = parts.get(folder + "_rels/" + path.substring(folder.length()) + ".rels");
    Map<String, Relation> relations = new HashMap<>();
    if (list != null) {
      try (var xml = new XmlPart(list)) {
        while (xml.find("Relationship")) {
          String target = xml.attribute("Target");
          String full = target.startsWith("/") ? target.substring(1) : folder + target;
          relations.put(
              xml.attribute("Id"),
              new Relation(
                  xml.attribute("Type"), String.valueOf(FilenameUtils.normalize(full, true))));
        }
      }
    }
    return relations;
  }

  private void readSheets(InputFile main, Map<String, Relation> relations) {
    try (var xml = new XmlPart(main)) {
      while (xml.nextWithin("workbook")) {
        from1904 |= xml.name().equals("workbookPr") && xml.isSet("date1904");
        uncalculated |= xml.name().equals("calcPr") && xml.isSet("fullCalcOnLoad");
        Relation relation = xml.name().equals("sheet") ? relations.get(xml.attribute("id")) : null;
        if (relation != null) {
          boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
          sheets.add(new Sheet(this, xml.attribute("name"), hidden, part(relation.target())));
        }
      }
    }
    if (sheets.isEmpty()) {
      throw XmlPart.damaged();
    }
  }

  private void readSharedStrings(InputFile part) {
    try (var xml = new XmlPart(part)) {
      while (xml.find("si")) {
        sharedStrings.add(xml.richText());
      }
    }
  }

  private void readStyles(InputFile part) {
    Map<String, String> formats = new HashMap<>();
    try (var xml = new XmlPart(part)) {
      while (xml.nextWithin("") && !xml.name().equals("cellXfs")) {
        if (xml.name().equals("numFmt")) {
          formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        }
      }
      int style = 0;
      while (xml.nextWithin("cellXfs")) {
        if (xml.name().equals("xf")) {
          String id = xml.attribute("numFmtId");
          String format = formats.get(id);
          percentStyles.set(style, format == null ? id.matches("9|10") : isPercent(format));
          dateStyles.set(style++, format == null ? isBuiltInDate(id) : isDate(format));
        }
      }
    }
  }

  private static boolean isPercent(String format) {
    return FORMAT_LITERALS.matcher(format).replaceAll("").contains("%");
  }

  private static boolean isDate(String format) {
    return DATE_PART.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find();
  }

  /** The formats 14 to 22, 27 to 36, 45 to 47 and 50 to 58, which need not be spelt out. */
  private static boolean isBuiltInDate(String id) {
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
  }
}
