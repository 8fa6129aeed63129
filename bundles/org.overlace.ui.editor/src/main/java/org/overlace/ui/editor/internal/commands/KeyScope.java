package org.overlace.ui.editor.internal.commands;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.overlace.ui.editor.internal.Documents;

/**
 * Gives the editor's keys their meaning only while a model's editor is active, so that they never
 * clash with those of another language in the generic editor.
 */
public final class KeyScope extends Expression {
  private static final String CONTEXT = "org.overlace.ui.editor.scope";
  private static boolean registered;

  private KeyScope() {}

  /** Call it on the UI thread. */
  public static void register() {
    if (!registered) {
      registered = true;
      PlatformUI.getWorkbench()
          .getService(IContextService.class)
          .activateContext(CONTEXT, new KeyScope());
    }
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    Object active = context.getVariable(ISources.ACTIVE_PART_NAME);
    return EvaluationResult.valueOf(
        active instanceof ITextEditor editor && Documents.isOnModel(editor));
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
  }
}
