package org.packwright.ui.editor.commands;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;

/** Holds while an editor is the one in front, even if a view has the focus. */
final class ActiveEditorIs extends Expression {
    private final IWorkbenchPart editor;

    ActiveEditorIs(IWorkbenchPart editor) {
        this.editor = editor;
    }

    @Override
    @NonNullByDefault({})
    public EvaluationResult evaluate(IEvaluationContext context) {
        return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
    }

    @Override
    @NonNullByDefault({})
    public void collectExpressionInfo(ExpressionInfo info) {
        info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
    }
}
