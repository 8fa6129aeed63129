package org.overlace.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;

/** Starts the command line on a flat class path. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    long start = System.nanoTime();
    var out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    var err = new PrintStream(new FileOutputStream(standardError()), true, StandardCharsets.UTF_8);
    // Whatever a plug-in prints must not end up in the JSON.
    System.setOut(err);
    System.setErr(err);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> err.println("overlace: " + thrown));
    if (arguments.length > 0 && arguments[0].equals("solve")) {
      var warmUp = new Thread(Language::warmUp, "warm-up");
      warmUp.setDaemon(true);
      warmUp.start();
    }
    var terminal = new Terminal(out, err, Boolean.getBoolean("overlace.terminal"), start);
    System.exit(new Commands(Contributions::onClassPathWith, terminal).run(arguments));
  }

  /**
   * The launcher keeps the JVM's own warnings off the terminal, and passes the real standard error
   * under another number.
   */
  private static FileDescriptor standardError() {
    Integer number = Integer.getInteger("overlace.stderr");
    if (number == null) {
      return FileDescriptor.err;
    }
    try {
      Constructor<FileDescriptor> constructor =
          FileDescriptor.class.getDeclaredConstructor(int.class);
      constructor.setAccessible(true);
      return constructor.newInstance(number);
    } catch (ReflectiveOperationException | RuntimeException unavailable) {
      return FileDescriptor.err;
    }
  }
}
