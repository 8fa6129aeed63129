package org.overlace.language.lsp;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.overlace.core.spi.Contributions;
import org.overlace.language.ide.EditorServices;
import org.overlace.language.ide.ModelText;

/** The texts that the client has open. */
final class OpenModels {
  private final Map<String, OpenModel> byUri = new ConcurrentHashMap<>();
  private final EditorServices services;

  OpenModels(Contributions contributions) {
    services = new EditorServices(contributions, path -> at(path).map(OpenModel::text));
  }

  void put(OpenModel model) {
    byUri.put(model.uri(), model);
  }

  void remove(String uri) {
    byUri.remove(uri);
  }

  Collection<OpenModel> all() {
    return byUri.values();
  }

  OpenModel get(String uri) {
    OpenModel model = byUri.get(uri);
    if (model == null) {
      throw refusal("The model " + uri + " is not open.");
    }
    return model;
  }

  boolean isCurrent(OpenModel model) {
    return model.equals(byUri.get(model.uri()));
  }

  private Optional<OpenModel> at(Path file) {
    return all().stream()
        .filter(model -> model.path().normalize().equals(file.normalize()))
        .findFirst();
  }

  /** A file as the client has it, or else as it is saved. */
  OpenModel read(Path file) {
    return at(file)
        .orElseGet(
            () -> OpenModel.of(file.toUri().toString(), 0, services.textOf(file).orElse("")));
  }

  ModelText analyse(OpenModel model) {
    return services.of(model.path(), model.text());
  }

  /** An answer that the client shows to its user. */
  static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
