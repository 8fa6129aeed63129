package org.overlace.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.overlace.core.Location;

class SpreadsheetTest {
  private static Table table(Cell... cells) {
    return new Table(
        "Title",
        "",
        List.of("a"),
        List.of(new Table.Row(List.of(cells), Table.Sign.NONE, Location.NONE)));
  }

  private static String row(Spreadsheet form, Cell... cells) {
    String text = form.text(List.of(table(cells)));
    return text.substring(text.indexOf('\n') + 1).stripTrailing();
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+x", "-peak < 3", "@SUM(A1)", "  =cmd()", "\t=1", "\r=1", "＝1"})
  void textThatLooksLikeAFormulaStaysText(String text) {
    for (Spreadsheet form : Spreadsheet.values()) {
      assertEquals("'" + text, row(form, Cell.of(text)).replaceAll("^\"|\"$", ""));
    }
  }

  @Test
  void noTextCanStartACellOfItsOwn() {
    assertEquals(
        "\"a,=1\",\"b;=2\",\"c\n=3\",\"say \"\"x\"\"\"",
        row(
            Spreadsheet.CSV,
            Cell.of("a,=1"),
            Cell.of("b;=2"),
            Cell.of("c\n=3"),
            Cell.of("say \"x\"")));
    assertEquals("\"a\t=1\"", row(Spreadsheet.TABS, Cell.of("a\t=1")));
  }

  @Test
  void numbersStayNumbersWithAllTheirDigits() {
    assertEquals(
        "-0.1234567890123,12000,1.0E-9",
        row(Spreadsheet.CSV, Cell.of(-0.1234567890123), Cell.count(12_000), Cell.rough(1e-9)));
  }

  @Test
  void aFileHasEachTableUnderItsTitle(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.csv");
    Spreadsheet.CSV.write(file, List.of(table(Cell.of("µ")), table(Cell.of(2))));
    assertEquals("\uFEFFTitle\r\na\r\nµ\r\n\r\nTitle\r\na\r\n2\r\n", Files.readString(file));
  }
}
