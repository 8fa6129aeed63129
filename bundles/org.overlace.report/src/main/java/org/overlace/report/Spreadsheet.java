package org.overlace.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.overlace.runtime.AtomicFiles;

/**
 * Tables as text for a spreadsheet. Numbers keep all their digits, and text that would be taken for
 * a formula gets an apostrophe in front.
 */
public enum Spreadsheet {
  /** For the clipboard. */
  TABS('\t', "\n"),

  /** As RFC 4180 has it. */
  CSV(',', "\r\n");

  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\\t\\r\\n].*", Pattern.DOTALL);

  private final char separator;
  private final String lineEnd;

  Spreadsheet(char separator, String lineEnd) {
    this.separator = separator;
    this.lineEnd = lineEnd;
  }

  /** One table is its columns and rows alone. Several have their titles, and a line between. */
  public String text(List<Table> tables) {
    var blocks = new ArrayList<String>();
    for (Table table : tables) {
      var block = new StringBuilder(tables.size() > 1 ? line(List.of(Cell.of(table.title()))) : "");
      block.append(line(table.columns().stream().map(Cell::of).toList()));
      table.rows().forEach(row -> block.append(line(row.cells())));
      blocks.add(block.toString());
    }
    return String.join(lineEnd, blocks);
  }

  /** Writes a file atomically, with the mark by which Excel knows UTF-8. */
  public void write(Path file, List<Table> tables) throws IOException {
    byte[] bytes = ("\uFEFF" + text(tables)).getBytes(StandardCharsets.UTF_8);
    AtomicFiles.replace(file, stream -> stream.write(bytes));
  }

  private String line(List<Cell> cells) {
    return cells.stream()
        .map(this::field)
        .collect(Collectors.joining(String.valueOf(separator), "", lineEnd));
  }

  private String field(Cell cell) {
    if (Double.isFinite(cell.number())) {
      boolean isWhole = cell.number() == Math.rint(cell.number()) && Math.abs(cell.number()) < 1e15;
      return isWhole ? Long.toString((long) cell.number()) : Double.toString(cell.number());
    }
    String text = FORMULA.matcher(cell.text()).matches() ? "'" + cell.text() : cell.text();
    // A spreadsheet in another locale splits at semicolons, which would start a new cell.
    boolean needsQuotes =
        text.chars().anyMatch(each -> each == separator || "\";\t\r\n".indexOf(each) >= 0);
    return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
