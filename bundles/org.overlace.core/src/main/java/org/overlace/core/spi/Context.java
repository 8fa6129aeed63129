package org.overlace.core.spi;

import java.util.function.Consumer;
import org.overlace.core.Message;
import org.overlace.core.problem.Problem;
import org.overlace.core.problem.Study;
import org.overlace.runtime.Work;

/** One study of one problem, as it runs. Only the platform implements it. */
public interface Context {

  Problem problem();

  Study study();

  Contributions contributions();

  Work work();

  Consumer<Message> warnings();
}
