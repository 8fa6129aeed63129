package org.overlace.language.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.overlace.language.ide.Category;
import org.overlace.language.ide.Fix;
import org.overlace.language.ide.Fold;
import org.overlace.language.ide.Link;
import org.overlace.language.ide.ModelText;
import org.overlace.language.ide.Proposal;
import org.overlace.language.ide.Renaming;
import org.overlace.language.ide.Span;

/** Follows the client's texts, and answers its questions about them. */
final class Requests implements TextDocumentService {
  private final OpenModels models;
  private final Checks checks;
  private final Client client;
  private final Executor pool;

  Requests(OpenModels models, Checks checks, Client client, Executor pool) {
    this.models = models;
    this.checks = checks;
    this.client = client;
    this.pool = pool;
  }

  /** Answers about the text as it is now, on another thread: a mesh must not hold up the typing. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, BiFunction<OpenModel, ModelText, T> answer) {
    OpenModel model = models.get(document.getUri());
    return CompletableFutures.computeAsync(
        pool, cancel -> answer.apply(model, models.analyse(model)));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    update(OpenModel.of(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    OpenModel model = models.get(params.getTextDocument().getUri());
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), model.version() + 1);
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      model = model.changed(version, change);
    }
    update(model);
  }

  private void update(OpenModel model) {
    models.put(model);
    checks.changed(model);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The models that import this one notice the new file themselves.
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    models.remove(params.getTextDocument().getUri());
    checks.closed(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          var items = new ArrayList<CompletionItem>();
          for (Proposal proposal : text.proposals(model.offset(params.getPosition()))) {
            items.add(Items.completion(model, proposal, items.size(), client.takesSnippets()));
          }
          // "/" also divides and starts a comment, where nobody wants a list.
          boolean slash =
              params.getContext() != null && "/".equals(params.getContext().getTriggerCharacter());
          items.removeIf(
              item ->
                  slash
                      && item.getKind() != CompletionItemKind.File
                      && item.getKind() != CompletionItemKind.Folder);
          return Either.forRight(new CompletionList(true, items));
        });
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          int caret = model.offset(params.getPosition());
          return text.explain(caret)
              .map(
                  found ->
                      new Hover(
                          Items.content(found), model.range(text.wordAt(caret).orElseThrow())))
              .orElse(null);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          var actions = new ArrayList<Either<Command, CodeAction>>();
          for (Diagnostic diagnostic : params.getContext().getDiagnostics()) {
            for (Fix fix : text.fixes(model.span(diagnostic.getRange()), diagnostic.getMessage())) {
              actions.add(Either.forRight(Items.action(model, diagnostic, fix)));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.outline().stream()
                .<Either<SymbolInformation, DocumentSymbol>>map(
                    item ->
                        client.takesNestedSymbols()
                            ? Either.forRight(Items.symbol(model, item))
                            : Either.forLeft(Items.flatSymbol(model, item)))
                .toList());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            Either.forLeft(
                text
                    .link(model.offset(params.getPosition()))
                    .map(link -> target(model, link))
                    .stream()
                    .toList()));
  }

  private Location target(OpenModel from, Link link) {
    if (link.target().end() == 0) {
      // It may be a large mesh, which need not be read for this.
      return new Location(link.file().toUri().toString(), from.range(link.target()));
    }
    OpenModel model = link.file().equals(from.path()) ? from : models.read(link.file());
    return new Location(model.uri(), model.range(link.target()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          int caret = model.offset(params.getPosition());
          Optional<Location> left =
              text.link(caret)
                  .map(link -> target(model, link))
                  .filter(unused -> !params.getContext().isIncludeDeclaration());
          return text.occurrences(caret).stream()
              .map(span -> new Location(model.uri(), model.range(span)))
              .filter(location -> !left.equals(Optional.of(location)))
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.occurrences(model.offset(params.getPosition())).stream()
                .map(span -> new DocumentHighlight(model.range(span)))
                .toList());
  }

  @Override
  public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.fileLinks().stream()
                .map(
                    link ->
                        new DocumentLink(
                            model.range(link.source()), link.file().toUri().toString()))
                .toList());
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          int caret = model.offset(params.getPosition());
          Optional<Span> name =
              text.occurrences(caret).stream().filter(span -> span.touches(caret)).findFirst();
          return name.isEmpty() ? null : Either3.forFirst(model.range(name.get()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) -> {
          Set<Path> others = Neighbours.of(model, models, client.folders());
          Renaming renaming =
              text.rename(model.offset(params.getPosition()), params.getNewName(), others);
          if (renaming.refusal().isPresent()) {
            throw OpenModels.refusal(renaming.refusal().get());
          }
          var changes = new LinkedHashMap<String, List<TextEdit>>();
          renaming
              .edits()
              .forEach(
                  (file, edits) -> {
                    OpenModel changed = file.equals(model.path()) ? model : models.read(file);
                    changes.put(changed.uri(), edits.stream().map(changed::edit).toList());
                  });
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.format(indent(params.getOptions())).stream().map(model::edit).toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.format(indent(params.getOptions()), model.span(params.getRange())).stream()
                .map(model::edit)
                .toList());
  }

  private static String indent(FormattingOptions options) {
    return options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t";
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            Fold.of(model.text()).stream()
                .map(fold -> Items.fold(model, fold))
                .filter(range -> range.getEndLine() > range.getStartLine())
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), (model, text) -> Colouring.of(model));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(
        params.getTextDocument(),
        (model, text) ->
            checks.values(model).stream()
                .filter(value -> model.span(params.getRange()).touches(value.offset()))
                .map(value -> Items.hint(model, value))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    var solve = new Command("Solve", Solves.COMMAND, List.of(params.getTextDocument().getUri()));
    return answer(
        params.getTextDocument(),
        (model, text) ->
            text.outline().stream()
                .filter(item -> item.category() == Category.STUDY)
                .limit(1)
                .map(item -> new CodeLens(model.range(item.focus()), solve, null))
                .toList());
  }
}
