package org.overlace.ui.wizards.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.overlace.ui.editor.Models;

/** One of the models that come with Overlace. */
record Example(String name, String text) {
  private static final String FOLDER = "examples/";
  private static final Pattern QUOTED_PATH = Pattern.compile("\"([^\"\\n]+)\"");

  static List<Example> all() {
    var examples = new ArrayList<Example>();
    for (String path : Collections.list(bundle().getEntryPaths(FOLDER))) {
      if (Models.isModelName(path)) {
        String name = path.substring(FOLDER.length());
        examples.add(new Example(name, new String(read(name), StandardCharsets.UTF_8)));
      }
    }
    examples.sort(Comparator.comparing(Example::name));
    return examples;
  }

  String stem() {
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** The comment that it starts with. */
  String description() {
    return text.lines()
        .takeWhile(line -> line.startsWith("//"))
        .map(line -> line.substring(2).strip())
        .collect(Collectors.joining(" "));
  }

  /** Copies it and the files that it names into a project, and gives the model. */
  IFile copyTo(IProject project, IProgressMonitor monitor) throws CoreException {
    Stream<String> named = QUOTED_PATH.matcher(text).results().map(quoted -> quoted.group(1));
    for (String path : Stream.concat(named, Stream.of(name)).distinct().toList()) {
      if (bundle().getEntry(FOLDER + path) != null) {
        IFile file = project.getFile(path);
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
          folder.create(false, true, monitor);
        }
        file.create(new ByteArrayInputStream(read(path)), false, monitor);
      }
    }
    return project.getFile(name);
  }

  private static byte[] read(String path) {
    try (InputStream stream = bundle().getEntry(FOLDER + path).openStream()) {
      return stream.readAllBytes();
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Example.class);
  }
}
