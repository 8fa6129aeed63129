package org.overlace.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.overlace.language.lsp.Server;
import org.overlace.tests.Model;

/** An editor at the other end of a language server's streams. */
final class ServerClient implements LanguageClient, AutoCloseable {
  /** Only a failing test waits this long. */
  private static final long PATIENCE_SECONDS = 120;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final AtomicInteger refreshes = new AtomicInteger();
  private final LanguageServer server;
  private final Future<Integer> exitStatus;
  private final Future<Void> listening;
  private final Closeable toServer;

  private ServerClient(InputStream in, OutputStream out, Callable<Integer> ending) {
    var launcher = LSPLauncher.createClientLauncher(this, in, out, threads, null);
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
    exitStatus = threads.submit(ending);
    toServer = out;
    var item = new CompletionItemCapabilities(true);
    var text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(item));
    text.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    var workspace = new WorkspaceClientCapabilities();
    workspace.setInlayHint(new InlayHintWorkspaceCapabilities(true));
    var params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(workspace, text, null));
    assertEquals("Overlace", get(server.initialize(params)).getServerInfo().getName());
  }

  /** Talks to a server in this process. */
  static ServerClient inProcess() throws IOException {
    var up = Pipe.open();
    var down = Pipe.open();
    return new ServerClient(
        Channels.newInputStream(down.source()),
        Channels.newOutputStream(up.sink()),
        () -> {
          try (OutputStream out = Channels.newOutputStream(down.sink())) {
            return Server.serve(Model.CONTRIBUTIONS, Channels.newInputStream(up.source()), out);
          }
        });
  }

  /** Talks to a process, and keeps a copy of its standard output. */
  static ServerClient of(Process process, ByteArrayOutputStream copy) {
    var copying =
        new InputStream() {
          @Override
          public int read() throws IOException {
            int next = process.getInputStream().read();
            if (next >= 0) {
              copy.write(next);
            }
            return next;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = process.getInputStream().read(bytes, offset, length);
            copy.write(bytes, offset, Math.max(0, count));
            return count;
          }
        };
    return new ServerClient(copying, process.getOutputStream(), process::waitFor);
  }

  static <T> T get(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException refused) {
      throw new IllegalStateException(refused.getCause().getMessage(), refused);
    } catch (InterruptedException | TimeoutException silent) {
      throw new AssertionError(silent);
    }
  }

  TextDocumentService texts() {
    return server.getTextDocumentService();
  }

  TextDocumentIdentifier open(Path file, String text) {
    String uri = file.toUri().toString();
    texts().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "overlace", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  void change(TextDocumentIdentifier model, int version, TextEdit edit) {
    texts()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), version),
                List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
  }

  String solve(TextDocumentIdentifier model) {
    Command command = get(texts().codeLens(new CodeLensParams(model))).get(0).getCommand();
    return get(server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments())))
        .toString();
  }

  /** The next diagnostics that number so many. */
  List<Diagnostic> diagnostics(int count) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertNotNull(next, "Waited in vain for " + count + " diagnostics");
      if (next.getDiagnostics().size() == count) {
        return next.getDiagnostics();
      }
    }
  }

  int refreshes() {
    return refreshes.get();
  }

  @Override
  public void close() throws IOException {
    try {
      get(server.shutdown());
      server.exit();
      assertEquals(0, get(exitStatus));
      get(listening);
    } finally {
      toServer.close();
      threads.shutdown();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    refreshes.incrementAndGet();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
