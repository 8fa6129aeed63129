package org.overlace.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Writes plug-ins with one fault each. */
record Faulty(Path scratch, Path dropins) {
  /** The start of what is said of each, wherever it runs. */
  static final List<String> WARNINGS =
      List.of(
          "Bundle com.absent: its contribution 'absent' cannot be used: a class is missing",
          "Bundle com.early: its contribution 'early' cannot be used: it lacks the method detail",
          "Bundle com.example.skin is there twice",
          "Bundle com.future cannot be used: it needs",
          "Bundle com.malformed cannot be used: its plugin.xml is malformed",
          "Bundle com.rival: its contribution 'hole' hides that of org.overlace.enrichment.levelset",
          "Bundle com.stray: this release has no extension point 'org.overlace.core.enrichment'",
          "Bundle com.throwing: its contribution 'throwing' cannot be used: java.lang.NumberFormatException",
          "damaged.jar cannot be used");

  private static final String POINT = "org.overlace.core.enrichments";
  private static final String NEEDS = "org.overlace.core,org.overlace.fem,org.overlace.runtime";
  private static final String CRASH =
      "public Detail detail(org.overlace.core.keys.Settings s, Site site) { throw new IllegalStateException(\"oops\"); }";

  void writeAll(Path skin) throws IOException {
    jar("absent", NEEDS, xml("absent", "absent", POINT), null);
    jar(
        "future",
        "org.overlace.core;bundle-version=\"[9,10)\"",
        xml("future", "future", POINT),
        null);
    jar("malformed", NEEDS, xml("malformed", "malformed", POINT).replace("</extension>", ""), null);
    jar("stray", NEEDS, xml("stray", "stray", "org.overlace.core.enrichment"), null);
    jar("rival", NEEDS, xml("rival", "hole", POINT), compile("rival", CRASH));
    jar(
        "throwing",
        NEEDS,
        xml("throwing", "throwing", POINT),
        compile("throwing", "static int n = Integer.parseInt(\"\");" + CRASH));
    Files.writeString(dropins.resolve("damaged.jar"), "Half a download.");
    Files.copy(skin, dropins.resolve("copy-of-skin.jar"));
    // It is compiled against an interface that asks for less than this release's.
    Files.writeString(
        Files.createDirectories(scratch.resolve("early/org/overlace/core/enrich"))
            .resolve("Enricher.java"),
        "package org.overlace.core.enrich; public interface Enricher {}");
    jar("early", NEEDS, xml("early", "early", POINT), compile("early", ""));
  }

  private static String xml(String name, String word, String point) {
    return "<?eclipse version='3.4'?><plugin><extension point='%s'><enrichment word='%s' description='A fault.' class='com.%s.Kind'/></extension></plugin>"
        .formatted(point, word, name);
  }

  private byte[] compile(String name, String members) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve(name));
    Path source =
        Files.writeString(
            folder.resolve("Kind.java"),
            "package com.%s; import org.overlace.core.enrich.*; public class Kind implements Enricher { %s }"
                .formatted(name, members));
    String jars =
        String.join(
            File.pathSeparator,
            List.of(NEEDS.split(",", -1)).stream()
                .map(need -> Product.LIB.resolve(need + ".jar").toString())
                .toList());
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-Xprefer:source",
                "-sourcepath",
                folder.toString(),
                "-cp",
                jars,
                source.toString()));
    return Files.readAllBytes(folder.resolve("Kind.class"));
  }

  private void jar(String name, String needs, String xml, byte[] kind) throws IOException {
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: com.%s;singleton:=true\nRequire-Bundle: %s\n"
            .formatted(name, needs);
    try (var zip = new ZipOutputStream(Files.newOutputStream(dropins.resolve(name + ".jar")))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(xml.getBytes(StandardCharsets.UTF_8));
      if (kind != null) {
        zip.putNextEntry(new ZipEntry("com/" + name + "/Kind.class"));
        zip.write(kind);
      }
    }
  }
}
