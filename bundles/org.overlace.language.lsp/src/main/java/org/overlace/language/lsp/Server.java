package org.overlace.language.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.overlace.core.spi.Contributions;
import org.overlace.language.Language;

/** Serves the editor's features to one client of the Language Server Protocol. */
public final class Server implements LanguageServer {
  private final ExecutorService pool = Executors.newCachedThreadPool(Server::daemon);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Client client = new Client();
  private final Checks checks;
  private final Requests requests;
  private final Solves solves;
  private volatile boolean shutDown;

  private Server(Contributions contributions) {
    var models = new OpenModels(contributions);
    checks = new Checks(models, client);
    requests = new Requests(models, checks, client, pool);
    solves = new Solves(new Language(contributions), models, checks, client, pool);
  }

  /**
   * Serves until the client says "exit" or closes its end.
   *
   * @return the exit status that the protocol asks for: 0 after "shutdown", else 1
   */
  public static int serve(Contributions contributions, InputStream in, OutputStream out) {
    var server = new Server(contributions);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, server.pool, null);
    server.client.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    server.pool.execute(() -> server.exitAfter(listening));
    boolean orderly = server.ended.join();
    server.checks.stop();
    server.pool.shutdown();
    return orderly ? 0 : 1;
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (ExecutionException broken) {
      System.err.println("overlace: the client cannot be read: " + broken.getCause());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    exit();
  }

  static Thread daemon(Runnable task) {
    var thread = new Thread(task, "language server");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client.introduce(params);
    var offers = new ServerCapabilities();
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    offers.setTextDocumentSync(sync);
    offers.setCompletionProvider(new CompletionOptions(false, List.of(".", "[", "\"", "/")));
    offers.setHoverProvider(true);
    offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offers.setDocumentSymbolProvider(true);
    offers.setDefinitionProvider(true);
    offers.setReferencesProvider(true);
    offers.setDocumentHighlightProvider(true);
    offers.setDocumentLinkProvider(new DocumentLinkOptions(false));
    offers.setRenameProvider(new RenameOptions(true));
    offers.setDocumentFormattingProvider(true);
    offers.setDocumentRangeFormattingProvider(true);
    offers.setFoldingRangeProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colouring.LEGEND, true));
    offers.setInlayHintProvider(true);
    offers.setCodeLensProvider(new CodeLensOptions(false));
    offers.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Solves.COMMAND)));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("Overlace")));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to switch on.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return solves;
  }
}
