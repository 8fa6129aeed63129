package org.overlace.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows both tutorials in empty folders, and runs what they make in the built product. */
class KitTest {
  private static final Path EXAMPLE = Product.ROOT.resolve("examples/skin-enrichment");

  @TempDir static Path folder;
  private static Path skin;
  private static Path extras;
  private static Path model;

  /** The tutorial's plug-in among faulty ones. */
  private static Path dropins;

  private static Path noDropins;

  @BeforeAll
  static void followTheTutorials() throws IOException, InterruptedException {
    Path first = Page.read("extending.md").typeInto(folder.resolve("skin"));
    Files.copy(EXAMPLE.resolve("pom.xml"), first.resolve("pom.xml"));
    var maven =
        new ProcessBuilder(
            System.getProperty("maven.home") + "/bin/mvn",
            "-B",
            "-o",
            "-q",
            "verify",
            "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
            "-Doverlace.lib=" + Product.LIB);
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    assertSays(Product.run(maven, first, 0), "hottest  395 K");
    skin = first.resolve("target/com.example.skin.jar");
    model = first.resolve("absorber.ovl");

    Path second = Page.read("extending-more.md").typeInto(folder.resolve("extras"));
    Product.run(new ProcessBuilder("sh", "-e", "build.sh"), second, 0);
    extras = second.resolve("extras.jar");

    noDropins = folder.resolve("none");
    dropins = Files.createDirectory(folder.resolve("dropins"));
    Files.copy(skin, dropins.resolve(skin.getFileName()));
    new Faulty(folder, dropins).writeAll(skin);
  }

  private static void assertSays(String output, String... words) {
    for (String each : words) {
      assertTrue(output.contains(each), () -> "No '" + each + "' in:\n" + output);
    }
  }

  private static String overlace(int status, Path installed, Object... arguments)
      throws IOException, InterruptedException {
    return Product.run(Product.commandLine(installed, arguments), folder, status);
  }

  @Test
  void theTutorialShowsTheExampleWhichIsShort() throws IOException {
    Map<String, String> shown = Page.read("extending.md").files();
    assertEquals(3, shown.size());
    for (Map.Entry<String, String> file : shown.entrySet()) {
      assertEquals(Files.readString(EXAMPLE.resolve(file.getKey())), file.getValue());
      assertTrue(file.getValue().lines().count() < 100);
    }
  }

  @Test
  void aDropInWorksAmongFaultyOnesWhichAreNamed() throws IOException, InterruptedException {
    String output = overlace(0, dropins, "solve", model, "--no-output");
    assertSays(output, "hottest  395 K");
    assertSays(output, Faulty.WARNINGS.toArray(String[]::new));
    assertEquals(
        Faulty.WARNINGS.size(),
        output.lines().filter(line -> line.contains("warning:")).count(),
        output);
  }

  @Test
  void aPlugInThatThrowsInASolveIsNamed() throws IOException, InterruptedException {
    Path crashing =
        Files.writeString(
            folder.resolve("crashing.ovl"), Files.readString(model) + "enrich slab with hole\n");
    String output = overlace(3, dropins, "solve", crashing, "--no-output");
    assertSays(output, "error: Bundle com.rival has a defect", "oops (Kind.java, line 1)");
    assertFalse(output.contains("\tat "), output);
  }

  @Test
  void aCouplingAndAMaterialSolveTheirModel() throws IOException, InterruptedException {
    String output =
        overlace(
            0,
            noDropins,
            "solve",
            extras.resolveSibling("strip.ovl"),
            "--plugin",
            extras,
            "--plugin=" + skin);
    assertFalse(output.contains("warning:"), output);
  }

  @Test
  void aMissingJarIsRefused() throws IOException, InterruptedException {
    assertSays(
        overlace(2, noDropins, "reference", "--plugin", "gone.jar"),
        "'gone.jar' cannot be read: there is no such file");
  }

  @Test
  void theLanguageServerCompletesExplainsAndValidatesItsKeys() throws IOException {
    String text = Files.readString(model).replace("depth = skin_depth }", "depth = -1 }");
    List<String> lines = text.lines().toList();
    int line =
        lines.indexOf(
            lines.stream().filter(each -> each.startsWith("enrich")).findFirst().orElseThrow());
    String document = "'textDocument': {'uri': '" + model.toUri() + "'";
    String place =
        document
            + "}, 'position': {'line': %s, 'character': %s}"
                .formatted(line, lines.get(line).indexOf("depth") + 2);
    Process server =
        Product.commandLine(noDropins, "lsp", "--plugin", skin)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // If an answer never comes, this ends the reading.
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(server::destroyForcibly);
    try (OutputStream out = server.getOutputStream();
        InputStream in = server.getInputStream()) {
      send(out, "'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}");
      await(in, "capabilities");
      send(
          out,
          "'method': 'textDocument/didOpen', 'params': {%s, 'languageId': 'overlace', 'version': 1, 'text': '%s'}}"
              .formatted(document, text.replace("\n", "\\n")));
      await(in, "must be above 0, but it is -1");
      send(out, "'id': 2, 'method': 'textDocument/hover', 'params': {" + place + "}");
      await(in, "The depth at which the field has fallen");
      send(out, "'id': 3, 'method': 'textDocument/completion', 'params': {" + place + "}");
      await(in, "\"label\":\"depth\"");
    } finally {
      server.destroyForcibly();
    }
  }

  private static void send(OutputStream out, String members) throws IOException {
    byte[] body =
        ("{'jsonrpc': '2.0', " + members + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    out.write(body);
    out.flush();
  }

  private static void await(InputStream in, String words) throws IOException {
    var said = new StringBuilder();
    while (said.indexOf(words, Math.max(0, said.length() - words.length())) < 0) {
      int next = in.read();
      assertTrue(next >= 0, () -> "No '" + words + "' in:\n" + said);
      said.append((char) next);
    }
  }

  /** The checks themselves are in the workbench's PluginsTest. */
  @Test
  void allOfThemWorkInTheWorkbench() throws IOException, InterruptedException {
    Path tests = Product.ROOT.resolve("bundles/org.overlace.ui.tests");
    Path installed = Files.createDirectory(folder.resolve("workbench"));
    try (Stream<Path> own = Files.list(tests.resolve("target/dropins"));
        Stream<Path> others = Files.list(dropins)) {
      for (Path jar : Stream.concat(own, others).toList()) {
        Files.copy(jar, installed.resolve(jar.getFileName()));
      }
    }
    var workbench =
        new ProcessBuilder(
            "sh", tests.resolve("run.sh").toString(), "plugins", "--plugin", extras.toString());
    workbench.environment().put("OVERLACE_TEST_DROPINS", installed.toString());
    workbench.environment().put("OVERLACE_TEST_WARNINGS", String.join("\n", Faulty.WARNINGS));
    assertSays(Product.run(workbench, folder, 0), " passed, 0 failed");
  }
}
