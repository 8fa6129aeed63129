package org.overlace.language.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.overlace.core.result.Outcome;
import org.overlace.language.Language;
import org.overlace.language.Request;
import org.overlace.language.ide.Check;
import org.overlace.runtime.Progress;
import org.overlace.runtime.Work;

/** The command that solves an open model, saved or not. */
final class Solves implements WorkspaceService {
  static final String COMMAND = "overlace.solve";

  private final Language language;
  private final OpenModels models;
  private final Checks checks;
  private final Client client;
  private final Executor pool;

  Solves(Language language, OpenModels models, Checks checks, Client client, Executor pool) {
    this.language = language;
    this.models = models;
    this.checks = checks;
    this.client = client;
    this.pool = pool;
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!COMMAND.equals(params.getCommand())) {
      throw OpenModels.refusal(
          "There is no command '%s'. The only one is %s.".formatted(params.getCommand(), COMMAND));
    }
    OpenModel model = chosen(Objects.requireNonNullElse(params.getArguments(), List.of()));
    return CompletableFutures.computeAsync(pool, cancel -> solve(model, cancel));
  }

  private OpenModel chosen(List<Object> arguments) {
    if (!arguments.isEmpty() && arguments.get(0) instanceof JsonPrimitive uri) {
      return models.get(uri.getAsString());
    }
    List<OpenModel> open = List.copyOf(models.all());
    if (open.size() != 1) {
      throw OpenModels.refusal(
          COMMAND + " takes the address of an open model, unless exactly one is open.");
    }
    return open.get(0);
  }

  /** Answers with the status, in the words of {@code overlace solve --json}. */
  private String solve(OpenModel model, CancelChecker cancel) {
    var progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return cancel.isCanceled();
          }
        };
    Request request = Request.of(model.path()).withText(model.text());
    if (OpenModel.pathOf(model.uri()).isEmpty()) {
      request = request.withOutput(null);
    }
    Check before = models.analyse(model).check();
    Outcome outcome =
        language.solve(request, new Work(Runtime.getRuntime().availableProcessors(), progress));
    checks.solved(model, before, outcome).join();
    String ending =
        switch (outcome.status()) {
          case OK -> " is solved.";
          case EXPECTATION_FAILED -> " is solved, but an expectation fails.";
          case INVALID -> " has errors.";
          case FAILED -> " could not be solved.";
        };
    MessageType type =
        outcome.status() == Outcome.Status.OK ? MessageType.Info : MessageType.Warning;
    // Some clients read links out of messages, so the user's file name stays out of it.
    client.remote().showMessage(new MessageParams(type, "The model" + ending));
    return outcome.status().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // The checks watch their own meshes and imports, which may lie outside the client's folders.
  }
}
