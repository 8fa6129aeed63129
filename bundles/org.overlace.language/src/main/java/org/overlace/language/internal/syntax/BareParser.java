package org.overlace.language.internal.syntax;

import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.overlace.language.internal.syntax.parser.antlr.OvlAntlrTokenFileProvider;
import org.overlace.language.internal.syntax.parser.antlr.internal.InternalOvlLexer;
import org.overlace.language.internal.syntax.parser.antlr.internal.InternalOvlParser;
import org.overlace.language.internal.syntax.services.OvlGrammarAccess;
import org.overlace.model.Model;
import org.overlace.model.OvlPackage;

/**
 * One run of the generated parser. It is wired by hand, because building Xtext's injector takes
 * longer than everything else that the command line does before it solves.
 */
final class BareParser implements ISyntaxErrorMessageProvider {
  private static final OvlGrammarAccess GRAMMAR = loadGrammar();
  private static final AntlrTokenDefProvider TOKENS = loadTokens();

  private final String text;
  private final @Nullable EObject root;
  private int failureOffset = -1;
  private @Nullable String expected;

  BareParser(String text) {
    this.text = text;
    var tokens = new XtextTokenStream(new InternalOvlLexer(new ANTLRStringStream(text)), TOKENS);
    tokens.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    var parser = new InternalOvlParser(tokens, GRAMMAR);
    parser.setTokenTypeMap(TOKENS.getTokenDefMap());
    parser.setSyntaxErrorProvider(this);
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(new ElementFactory());
    parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    try {
      root = parser.parse("Model").getRootASTElement();
    } catch (RecognitionException exception) {
      throw new IllegalStateException("the generated parser did not recover", exception);
    }
  }

  private static OvlGrammarAccess loadGrammar() {
    EPackage.Registry.INSTANCE.put(OvlPackage.eNS_URI, OvlPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    var resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    var provider = new GrammarProvider(BareParser.class.getPackageName() + ".Ovl", () -> resources);
    provider.setClassLoader(BareParser.class.getClassLoader());
    return new OvlGrammarAccess(provider);
  }

  private static AntlrTokenDefProvider loadTokens() {
    var tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new OvlAntlrTokenFileProvider());
    return tokens;
  }

  /** The model, if the text has no syntax error. */
  Optional<Model> model() {
    return failureOffset < 0 && root instanceof Model model ? Optional.of(model) : Optional.empty();
  }

  /** Where the parser first stopped. */
  int failureOffset() {
    return failureOffset;
  }

  /** The one symbol that would have fitted there, in quotes. */
  @Nullable String expected() {
    return expected;
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    if (failureOffset < 0) {
      RecognitionException cause = context.getRecognitionException();
      failureOffset = text.length();
      if (cause != null
          && cause.token instanceof CommonToken token
          && token.getType() != InternalOvlLexer.EOF) {
        failureOffset = token.getStartIndex();
      }
      if (cause instanceof MismatchedTokenException mismatch && mismatch.expecting > 0) {
        String name = context.getTokenNames()[mismatch.expecting];
        expected = name.startsWith("'") ? name : null;
      }
    }
    return new SyntaxErrorMessage(context.getDefaultMessage(), null);
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    if (failureOffset < 0) {
      failureOffset = text.length();
    }
    return new SyntaxErrorMessage(context.getDefaultMessage(), null);
  }

  private static final class ElementFactory extends DefaultEcoreElementFactory {
    ElementFactory() {
      setConverterService(new Delimiters());
    }

    @Override
    protected @Nullable Object getTokenAsStringIfPossible(@Nullable Object value) {
      if (value instanceof org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken rule) {
        return rule.getText();
      }
      return value instanceof CommonToken token ? token.getText() : value;
    }
  }
}
