package org.overlace.language.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and what it has said it can do. */
final class Client {
  private volatile @Nullable LanguageClient remote;
  private volatile ClientCapabilities abilities = new ClientCapabilities();
  private volatile List<Path> folders = List.of();

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void introduce(InitializeParams params) {
    abilities = Objects.requireNonNullElse(params.getCapabilities(), abilities);
    folders =
        Objects.requireNonNullElse(params.getWorkspaceFolders(), List.<WorkspaceFolder>of())
            .stream()
            .flatMap(folder -> OpenModel.pathOf(folder.getUri()).stream())
            .toList();
  }

  LanguageClient remote() {
    return Objects.requireNonNull(remote);
  }

  List<Path> folders() {
    return folders;
  }

  boolean takesSnippets() {
    return Optional.ofNullable(abilities.getTextDocument())
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean takesNestedSymbols() {
    return Optional.ofNullable(abilities.getTextDocument())
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** Has the client ask for the values in the lines again, if it can be told to. */
  @SuppressWarnings("FutureReturnValueIgnored") // The answer is empty.
  void refreshValues() {
    boolean able =
        Optional.ofNullable(abilities.getWorkspace())
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    if (able) {
      remote().refreshInlayHints();
    }
  }
}
