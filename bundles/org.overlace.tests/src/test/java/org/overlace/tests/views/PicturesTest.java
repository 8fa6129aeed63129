package org.overlace.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.overlace.core.internal.sketch.Mark;
import org.overlace.core.internal.sketch.Sketch;
import org.overlace.core.keys.Units;
import org.overlace.core.result.Result;
import org.overlace.language.Request;
import org.overlace.render.Camera;
import org.overlace.render.ColourMap;
import org.overlace.render.Component;
import org.overlace.render.Direction;
import org.overlace.render.FieldScene;
import org.overlace.render.FieldScenes;
import org.overlace.render.FieldStyle;
import org.overlace.render.Frame;
import org.overlace.render.Probe;
import org.overlace.render.Scene;
import org.overlace.render.Vector;
import org.overlace.render.View;
import org.overlace.report.Line;
import org.overlace.report.Plot;
import org.overlace.runtime.Work;
import org.overlace.tests.Model;

class PicturesTest {
  private static final Work WORK = Work.onAllCores();
  private static final Frame FRAME = new Frame(700, 500, 1, 1, 0xFFFFFF, 0);
  private static final View BARE = new View(Set.of(), null, false);

  private static FieldScene scene(
      Result result, String field, boolean averaged, double magnification, View view) {
    var style =
        new FieldStyle(
            Samples.component(result, field),
            averaged,
            ColourMap.VIOLET_TO_YELLOW,
            0,
            null,
            null,
            magnification,
            false);
    return new FieldScenes(result, Units.SI).scene(style, view, null, WORK);
  }

  /** The area of what is coloured, seen from a side, in the model's units. */
  private static double area(Scene scene, Camera camera) {
    Frame area = scene.area(FRAME);
    BufferedImage image = scene.draw(camera, FRAME, WORK);
    long coloured =
        Arrays.stream(image.getRGB(0, 0, area.width(), area.height(), null, 0, area.width()))
            .filter(rgb -> rgb != -1)
            .count();
    return coloured / Math.pow(camera.scale(area.width(), area.height()), 2);
  }

  @Test
  void theHoleOfAPatchIsOpenAndItsBaseIsHiddenExactly() {
    Result result = Model.read(Model.ROOT.resolve("examples/plate-with-hole.ovl")).solve().result();
    double radius = result.parts().get(1).mesh().max()[0];
    var camera = new Camera(0, Math.PI / 2, new Vector(0, 0, 0), 50, 50);
    FieldScene whole = scene(result, "mises", true, 0, BARE);
    Frame area = whole.area(FRAME);
    double window =
        area.width() * area.height() / Math.pow(camera.scale(area.width(), area.height()), 2);
    assertEquals(Math.PI * 25, window - area(whole, camera), 1);
    FieldScene base = scene(result, "mises", true, 0, new View(Set.of("ring"), null, false));
    assertEquals(Math.PI * radius * radius, window - area(base, camera), 15);
  }

  @Test
  void aProbeReadsTheExactFieldInEveryPart() {
    Result result = Model.of(Samples.SHEET).solve().result();
    var scenes = new FieldScenes(result, Units.SI);
    FieldStyle style = FieldStyle.of(Samples.component(result, "temperature"));
    FieldScene scene = scenes.scene(style, View.ALL, null, WORK);
    assertEquals(130, scene.extremes().max(), 1e-6);
    Camera camera = Direction.ISOMETRIC.camera(scene.extent());
    Map.of(0.7, "base", 2.0, "patch", 5.0, "patch", 9.1, "base", 13.0, "tab")
        .forEach(
            (x, part) -> {
              Vector place =
                  camera.project(new Vector(x, 4.1, 0), scene.area(FRAME).width(), FRAME.height());
              Probe probe = scene.probe(camera, FRAME, place.x(), place.y(), WORK).orElseThrow();
              List<String> lines = scenes.scene(style, View.ALL, probe, WORK).probeLines();
              assertEquals(
                  Samples.temperature(x), Double.parseDouble(lines.get(0).split(" ", -1)[2]), 1e-3);
              assertTrue(lines.get(2).startsWith(part + ", cell "), lines::toString);
            });
  }

  @Test
  void aCutShowsABuriedPatchInThePlaceOfItsBase() {
    Result result =
        Model.of(
                """
                material m : thermal { conductivity = 1 }
                part base : heat { mesh = box(min = (0, 0, 0), max = (8, 8, 8), cells = (4, 4, 4), element = hex8)  material = m }
                part core : heat { mesh = box(min = (1.5, 1.4, 1.3), max = (6.5, 6.6, 6.7), cells = (4, 4, 4), element = tet4)  material = m }
                couple core to base { width = 1 }
                fix base.boundary { temperature = x + 2 * z }
                solve static
                """)
            .solve()
            .result();
    var cut = new View.Cut(new Vector(0, 0, 1), 0.6);
    // With the core off, the eye looks down into the cavity that it leaves.
    Map.of(Set.<String>of(), 4.8, Set.of("core"), 1.3)
        .forEach(
            (hidden, height) -> {
              FieldScene scene =
                  scene(result, "temperature", true, 0, new View(hidden, cut, false));
              Camera camera = Direction.FROM_PLUS_Z.camera(scene.extent());
              var random = new Random(1);
              for (int trial = 0; trial < 40; trial++) {
                double x = random.nextDouble(0.1, 7.9);
                double y = random.nextDouble(0.1, 7.9);
                boolean isInCore = Math.abs(x - 4) < 2.5 && Math.abs(y - 4) < 2.6;
                Vector place =
                    camera.project(new Vector(x, y, 0), scene.area(FRAME).width(), FRAME.height());
                Probe probe = scene.probe(camera, FRAME, place.x(), place.y(), WORK).orElseThrow();
                assertEquals(isInCore && hidden.isEmpty() ? 1 : 0, probe.part());
                assertEquals(isInCore ? height : 4.8, probe.point().z(), 1e-4);
              }
            });
  }

  @Test
  void valuesByElementJumpWhereAveragedOnesDoNot() {
    // The gradient of x² on two cells is 1 and 3, and their mean at the node between is 2.
    Result result =
        Model.of(
                """
                material m : thermal { conductivity = 1 }
                part rod : heat { mesh = box(min = (0,), max = (2,), cells = (2,), element = line2)  material = m }
                fix rod { temperature = -x^2 }
                solve static
                """)
            .solve()
            .result();
    var line = new Line(new Vector(0.5, 0, 0), new Vector(1.5, 0, 0));
    Component flux = Samples.component(result, "flux.x");
    assertEquals(1.5, line.plot(result, flux, true, Units.SI).curves().get(0).values()[0], 1e-9);
    assertEquals(1, line.plot(result, flux, false, Units.SI).curves().get(0).values()[0], 1e-6);
    FieldScene scene = scene(result, "flux.x", false, 0, BARE);
    BufferedImage image = scene.draw(Direction.ISOMETRIC.camera(scene.extent()), FRAME, WORK);
    assertEquals(
        3,
        IntStream.range(0, scene.area(FRAME).width())
            .map(x -> image.getRGB(x, FRAME.height() / 2))
            .distinct()
            .count());
  }

  @Test
  void theDeformedShapeGrowsByItsMagnifiedStrain() {
    Result result =
        Model.of(
                """
                material m : elastic { young = 1  poisson = 0 }
                part a : elasticity { mesh = box(min = (0, 0), max = (2, 1), cells = (2, 2), element = tri6)  material = m  plane = stress }
                fix a { ux = 0.01 * x  uy = 0 }
                solve static
                """)
            .solve()
            .result();
    FieldScene scene = scene(result, "mises", true, 50, BARE);
    assertEquals(3, area(scene, Direction.ISOMETRIC.camera(scene.extent())), 0.03);
  }

  @Test
  void aLineHasEachPartsOwnCurveWhereThatPartHasWeight() {
    Result result = Model.of(Samples.SHEET).solve().result();
    Plot plot =
        new Line(new Vector(0, 5, 0), new Vector(18, 5, 0))
            .plot(result, Samples.component(result, "temperature"), true, Units.SI);
    assertEquals(
        List.of("the structure", "base", "patch", "tab"),
        plot.curves().stream().map(Plot.Curve::name).toList());
    Map.of(0.6, "++--", 2.1, "+++-", 5.1, "+-+-", 12.0, "+--+", 17.1, "----")
        .forEach(
            (x, present) -> {
              int sample = (int) Math.round(x / 18 * (plot.abscissae().length - 1));
              for (int curve = 0; curve < 4; curve++) {
                assertEquals(
                    present.charAt(curve) == '+' ? Samples.temperature(x) : Double.NaN,
                    plot.curves().get(curve).values()[sample],
                    1e-5);
              }
            });
  }

  @Test
  void aSketchMarksTheJointsAndFindsTheRegionAtAnOffset() {
    Path file = Path.of("sheet.ovl");
    String text =
        Samples.SHEET.replace("max = (16, 10)", "max = (16, 15)")
            + "report edge = mean(temperature, base.ymax where x < 5)";
    Sketch sketch =
        Samples.LANGUAGE.sketch(Request.of(file).withText(text), 10_000, WORK).orElseThrow();
    assertEquals(2 * (6 + 7), facets(sketch, Mark.Kind.GLUED));
    assertEquals(2 + 5, facets(sketch, Mark.Kind.TIED));
    assertEquals(1, facets(sketch, Mark.Kind.UNTIED));
    List<Mark> lit = sketch.marksAt(file.toString(), text.indexOf("x < 5"));
    assertEquals("base.ymax where x < 5", lit.get(0).label());
    assertEquals(2, lit.get(0).members().facets().length);
    assertEquals("tab", sketch.marksAt(file.toString(), text.indexOf("max = (16")).get(0).label());
    assertFalse(
        Samples.LANGUAGE
            .sketch(Request.of(file).withText(text), 10, WORK)
            .orElseThrow()
            .isJoined());
  }

  @Test
  void aJointThatFailsLeavesTheOthersInTheSketch() {
    String text = Samples.SHEET.replace("min = (10, 0)", "min = (12, 0)");
    Sketch sketch =
        Samples.LANGUAGE
            .sketch(Request.of(Path.of("sheet.ovl")).withText(text), 10_000, WORK)
            .orElseThrow();
    assertEquals(
        List.of(17), sketch.messages().stream().map(message -> message.location().line()).toList());
    assertEquals(26, facets(sketch, Mark.Kind.GLUED));
    assertEquals(3 + 5, facets(sketch, Mark.Kind.UNTIED));
  }

  private static int facets(Sketch sketch, Mark.Kind kind) {
    return sketch.marks().stream()
        .filter(mark -> mark.kind() == kind)
        .mapToInt(mark -> mark.members().facets().length)
        .sum();
  }

  @Test
  void theUsualLineCrossesATieInACornerAndShowsNoRounding() {
    Result result =
        Model.of(
                """
                material m : thermal { conductivity = 1 }
                part foot : heat { mesh = box(min = (0, 0), max = (20, 2), cells = (10, 1), element = quad4)  material = m }
                part post : heat { mesh = box(min = (18, 2), max = (20, 20), cells = (3, 7), element = quad4)  material = m }
                couple post to foot
                fix foot.boundary { temperature = 0.3 * y }
                fix post.ymax { temperature = 6 }
                solve static
                """)
            .solve()
            .result();
    Component across = Samples.component(result, "flux.x");
    Line line = Line.across(result, across);
    assertEquals(new Line(new Vector(19, 0, 0), new Vector(19, 20, 0)), line);
    for (Plot.Curve curve : line.plot(result, across, true, Units.SI).curves()) {
      assertEquals(
          List.of(0.0),
          Arrays.stream(curve.values()).filter(Double::isFinite).distinct().boxed().toList());
    }
  }
}
