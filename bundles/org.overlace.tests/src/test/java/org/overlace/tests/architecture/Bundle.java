package org.overlace.tests.architecture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.overlace.tests.Model;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A bundle of the product, as its folder in the repository. */
record Bundle(String name) {
  private static final Path FOLDER = Model.ROOT.resolve("bundles");

  /** Every module of the build, less those that hold only tests. */
  static List<Bundle> all() {
    return elements(FOLDER.resolve("pom.xml"), "//*[local-name() = 'module']").stream()
        .map(Element::getTextContent)
        .filter(name -> !name.endsWith(".tests"))
        .distinct()
        .map(Bundle::new)
        .toList();
  }

  /** The elements of an XML file that a path selects; none if there is no such file. */
  static List<Element> elements(Path file, String path) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      var source = new InputSource(file.toUri().toString());
      var nodes =
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(path, source, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    } catch (XPathExpressionException malformed) {
      throw new AssertionError(file + " cannot be read", malformed);
    }
  }

  Path resolve(String path) {
    return FOLDER.resolve(name).resolve(path);
  }

  List<Element> plugin(String path) {
    return elements(resolve("src/main/resources/plugin.xml"), path);
  }

  @Override
  public String toString() {
    return name;
  }
}
